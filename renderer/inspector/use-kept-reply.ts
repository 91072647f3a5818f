import { useEffect, useState } from 'react';
import type { Result } from '../../app/base/failure';
import { useStore } from '../store';

/**
 * The reply to a memoised call, asked again whenever the files change. The last reply stays until
 * the next has come, so that nothing flickers. With a null call, nothing is asked.
 */
export function useKeptReply<T>(
  call: (() => Promise<Result<T>>) | null,
  delayMs = 0,
): Result<T> | null {
  const revision = useStore((store) => store.workspaceRevision);
  const [reply, setReply] = useState<Result<T> | null>(null);
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => call?.().then((next) => isWanted && setReply(next)), delayMs);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [call, delayMs, revision]);
  return reply;
}
