import type { Reason } from '../base/failure';
import type { Position } from '../base/position';
import type { RawFrame, RawTrace } from '../reports/raw-trace';
import type { ChangesAnswer } from './changes';
import type { Explanation } from './explanation';
import type { KnownBug } from './known-bugs';
import type { Ownership } from './ownership';

/** The verdicts on a lookup, from the most trusted to the least. */
export const MATCHES = ['exact', 'within', 'approximate', 'unmapped', 'unresolved'] as const;
export type Match = (typeof MATCHES)[number];

/** Identifies one source of a build. */
export interface SourceRef {
  /** Opaque. It stays valid while the build's files are unchanged. */
  readonly key: string;
  /** As the map has it, with `sourceRoot` applied. */
  readonly name: string | null;
  readonly displayName: string;
  readonly isLibrary: boolean;
}

export interface Original {
  readonly source: SourceRef;
  readonly position: Position;
  /** The name that the map gives to the token there. */
  readonly name: string | null;
}

/** The result of looking up a generated position. */
export interface Answer {
  readonly original: Original | null;
  readonly match: Match;
  readonly reasons: readonly Reason[];
}

/** Where a function's name came from, the most reliable first. */
export type NameOrigin = 'source' | 'metro' | 'scopes' | 'bundle' | 'call-site' | 'trace';

export interface Frame extends Answer {
  readonly raw: RawFrame;
  /**
   * The build that was used, and the position that was looked up in it. An `unresolved` frame has
   * this too if its bundle is open and only the map is missing.
   */
  readonly generated: { readonly build: string; readonly position: Position } | null;
  /** The function that contains the position. Null where it is anonymous or unknown. */
  readonly function: string | null;
  readonly nameOrigin: NameOrigin | null;
  readonly isNameGuessed: boolean;
  /** What to call the frame on screen. */
  readonly label: string;
  /** The frame is in a library or the runtime, not in the user's own code. */
  readonly isLibrary: boolean;
  /** The compiler inlined this function into the next frame, which has the same `raw`. */
  readonly isInlined: boolean;
  /**
   * Neighbouring frames that were merged into this one, because the compiler generated their
   * functions.
   */
  readonly folded: readonly RawFrame[];
  /** Present only where the user named a checkout, and it has this line. */
  readonly ownership?: Ownership;
}

/** How a build was matched to the file that a frame names. */
export type MatchBasis = 'override' | 'debug-id' | 'path' | 'similar-name' | 'no-file-name' | 'fit';

export interface BuildOption {
  readonly id: string;
  readonly name: string;
  /** The name of the release that the build is part of. */
  readonly release: string;
  readonly debugId: string | null;
  /** How many frames fit this build. Null if it was not scored, or the frames give no evidence. */
  readonly fit: { readonly fitting: number; readonly frames: number } | null;
}

/** An offset that would make a file's frames fit its build. It is applied only if the user asks. */
export interface Correction {
  /** A shift moves columns on the first line alone. A column base moves them on every line. */
  readonly kind: 'shift' | 'column-base';
  /** The offset to subtract from each position. */
  readonly by: Position;
  readonly text: string;
}

/** How sure it is that a build is the one that crashed, from most to least sure. */
export type Confidence = 'proven' | 'confirmed' | 'unconfirmed' | 'doubted';

export interface Certainty {
  readonly level: Confidence;
  /** The reason for the level. For a doubted build: the most serious doubt, and what to do. */
  readonly why: string;
  /** For an unconfirmed build, what the user can do to confirm it. */
  readonly next: string | null;
}

/** Builds that fit equally well, and give the same code for every frame. */
export interface Tie {
  /** Their versions, or else their names, in order. */
  readonly releases: readonly string[];
  /** The names of the releases that they are in, in order. Several may be in one. */
  readonly releaseNames: readonly string[];
  readonly text: string;
}

/** Which build was chosen for one generated file in a stack trace, and why. */
export interface BuildChoice {
  /** Identifies the file when the user sends a `FileDecision` for it. */
  readonly key: string;
  readonly file: string | null;
  /** If there is a winner, it comes first and the runner-up second. */
  readonly options: readonly BuildOption[];
  readonly winner: { readonly basis: MatchBasis; readonly why: string } | null;
  /** Null if there is no winner. */
  readonly certainty: Certainty | null;
  readonly tie: Tie | null;
  /**
   * Reasons to doubt the build, most serious first. Any doubt makes the file's frames approximate.
   */
  readonly doubts: readonly Reason[];
  readonly correction: (Correction & { readonly isApplied: boolean }) | null;
}

/**
 * The user's overrides for one generated file: which build to use, and whether to apply its
 * correction.
 */
export interface FileDecision {
  readonly build?: string;
  readonly correct?: boolean;
}

export interface Trace extends Omit<RawTrace, 'frames'> {
  /** The message with original names in place of minified ones. Null if nothing was replaced. */
  readonly translatedMessage: string | null;
  readonly frames: readonly Frame[];
  readonly builds: readonly BuildChoice[];
  readonly explanation?: Explanation;
  /** The same for one bug in any browser and release. Only the first trace of a crash has it. */
  readonly bugId?: string;
  /** The function that `bugId` is made from, as `lineTotal in pricing.ts`. */
  readonly bugName?: string;
  /** The `raw-` ID that the crash has where its release is not open, if `bugId` is another. */
  readonly printedBugId?: string;
  readonly known?: KnownBug;
  /** Only where the user asked for it, on the first trace of a crash. */
  readonly changes?: ChangesAnswer;
  /** How many frames the user's `FrameFilter` removed. */
  readonly omittedFrames?: number;
  /** The frames before that, so that a filter does not change the crash's summary. */
  readonly allFrames?: readonly Frame[];
}

export interface Report {
  readonly traces: readonly Trace[];
  readonly textAfter: string;
}
