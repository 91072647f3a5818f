import { useCallback } from 'react';
import type { Problem } from '../../app/api/problems';
import type { Result } from '../../app/base/failure';
import { host } from '../host';
import { useLatestReply } from './use-latest-reply';

/** Lets the editors' requests reach the engine before validation starts. */
const BADGE_DELAY_MS = 600;

/**
 * Validates a build. While the Problems tab is hidden only its badge needs this, so a large map is
 * skipped.
 */
export function useProblems(
  build: string,
  isShown: boolean,
): Result<readonly Problem[] | null> | null {
  const call = useCallback(
    () => host.call('validate', { build, onlyIfQuick: !isShown }),
    [build, isShown],
  );
  return useLatestReply(call, isShown ? 0 : BADGE_DELAY_MS);
}
