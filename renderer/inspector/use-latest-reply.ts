import { useEffect, useState } from 'react';
import type { Result } from '../../app/base/failure';
import { useWorkspaceStore } from '../core/workspace/workspace-store';

/**
 * The reply to a memoised call, repeated whenever the files change. The last reply stays until
 * the next arrives, so that nothing flickers. A null `call` sends no request.
 */
export function useLatestReply<T>(
  call: (() => Promise<Result<T>>) | null,
  delayMs = 0,
): Result<T> | null {
  const revision = useWorkspaceStore((state) => state.workspaceRevision);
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
