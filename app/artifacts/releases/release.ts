import type { Build } from '../builds/build';

/** The open builds that were made and deployed together. */
export interface Release {
  /** No other open release has this name. It depends on no absolute path or order of opening. */
  readonly name: string;
  readonly builds: readonly Build[];
}
