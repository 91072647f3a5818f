import { useEffect, useState } from 'react';
import type { Result } from '../../app/base/failure';

/** The reply to a memoised call. Null until it arrives, and again whenever `call` changes. */
export function useReply<T>(call: () => Promise<Result<T>>): Result<T> | null {
  const [latest, setLatest] = useState<{ call: typeof call; reply: Result<T> } | null>(null);
  useEffect(() => {
    let isWanted = true;
    call().then((reply) => isWanted && setLatest({ call, reply }));
    return () => {
      isWanted = false;
    };
  }, [call]);
  return latest?.call === call ? latest.reply : null;
}
