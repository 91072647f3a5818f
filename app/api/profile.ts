import type { Reason } from '../base/failure';
import type { Position } from '../base/position';
import type { Answer, BuildOption, Confidence } from './report';

export type ProfileFormat = 'cpuprofile' | 'heapprofile' | 'trace';

/** One function of a profile. Its costs are in bytes for a heap profile, and otherwise in ms. */
export interface ProfileFunction extends Answer {
  /** The original name if there is an `original`, and otherwise as recorded. Null if anonymous. */
  readonly function: string | null;
  readonly label: string;
  /** As the profile has it. Native code has no URL and no position. */
  readonly recorded: {
    readonly name: string;
    readonly url: string;
    readonly position: Position | null;
  };
  /** The ID of the build that was used. */
  readonly build: string | null;
  readonly isLibrary: boolean;
  readonly self: number;
  /** Includes the functions that it calls. A recursive call is counted once. */
  readonly total: number;
}

/** Which build was chosen for one script of a profile, and why. */
export interface ProfileScript {
  readonly url: string;
  /** The best match comes first. `fit` counts function starts. Empty if no build has the name. */
  readonly options: readonly BuildOption[];
  /** Null if there is no build to judge. */
  readonly confidence: Confidence | null;
  /** Whether its functions were given original names. */
  readonly isUsed: boolean;
  /** Why the build is doubted or missing, and what to do. */
  readonly problem: Reason | null;
  /** The reason for the confidence, or the text of the problem. */
  readonly why: string;
}

export interface ProfileSummary {
  readonly format: ProfileFormat;
  readonly threads: number;
  /** The sum of all `self` costs. Idle time is not part of it. */
  readonly total: number;
  /** The largest `self` first. */
  readonly functions: readonly ProfileFunction[];
  /** The costliest first. */
  readonly scripts: readonly ProfileScript[];
  readonly warnings: readonly Reason[];
}
