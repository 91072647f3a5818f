import * as v from 'valibot';
import { type CrashChanges, FRAME_ROLES, type ReleasePlace } from '../changes';
import { build, position } from './arguments';

const file = v.object({ build, source: v.string() });
const place = { ...file.entries, position };

export const CHANGE_REQUESTS = {
  /** Cancels an earlier call that is still running. */
  crashChanges: v.object({
    /** The frame that the answer names comes first. */
    frames: v.pipe(
      v.array(v.object({ ...place, label: v.string(), role: v.picklist(FRAME_ROLES) })),
      v.minLength(1),
    ),
    /** Releases that fit the crash equally well. None of them counts as the release before. */
    tied: v.array(v.string()),
    /** The release to compare with, in place of the one before. */
    since: v.optional(v.string()),
  }),
  /** The whole text of two sources. A null side gives an empty text. */
  textsToCompare: v.object({ before: v.nullable(file), after: v.nullable(file) }),
  /** Finds the same code in another release. `chunk` is the build to prefer if several have it. */
  findInRelease: v.object({ ...place, release: v.string(), chunk: v.optional(build) }),
};

export interface PlaceInRelease {
  /** Null if the release has neither the code nor its file. */
  readonly place: ReleasePlace | null;
  /** Says how the place differs from the one that was asked for. Null if it is the same code. */
  readonly note: string | null;
}

export interface ChangeReplies {
  crashChanges: CrashChanges;
  textsToCompare: { readonly before: string; readonly after: string };
  findInRelease: PlaceInRelease;
}
