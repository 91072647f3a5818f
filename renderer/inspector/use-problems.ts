import { useCallback } from 'react';
import type { Problem } from '../../app/api/problems';
import type { Result } from '../../app/base/failure';
import { host } from '../host';
import { useKeptReply } from './use-kept-reply';

/** Long enough for the editors to have asked for what they need. */
const TALLY_DELAY_MS = 600;

/** While their tab is hidden, problems serve only its tally, and a large map is not checked. */
export function useProblems(
  build: string,
  isShown: boolean,
): Result<readonly Problem[] | null> | null {
  const call = useCallback(
    () => host.call('validate', { build, onlyIfQuick: !isShown }),
    [build, isShown],
  );
  return useKeptReply(call, isShown ? 0 : TALLY_DELAY_MS);
}
