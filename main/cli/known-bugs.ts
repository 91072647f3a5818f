import { createBugLookUp } from '../../app/api/bugs/look-up';
import type { LookUpBug } from '../../app/api/known-bugs';
import { readKnownBugs } from '../storage/known-bugs-file';

export interface KnownBugsOptions {
  /** The path given to `--known-bugs`. */
  readonly knownBugs?: string;
}

/**
 * Reads the file of `--known-bugs`, and fails if it is bad. The history is not read, so that a
 * command's output depends only on what it is given. See also `withKnownBugs`.
 */
export function openKnownBugs({ knownBugs }: KnownBugsOptions): LookUpBug {
  return createBugLookUp(knownBugs === undefined ? [] : readKnownBugs(knownBugs));
}
