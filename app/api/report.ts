import type { Reason } from '../base/failure';
import type { Position } from '../base/position';
import type { RawFrame, RawTrace } from '../reports/raw-trace';

/** From the most trusted to the least. */
export const MATCHES = ['exact', 'within', 'approximate', 'unmapped', 'unresolved'] as const;
export type Match = (typeof MATCHES)[number];

/** Names one source of a build. */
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

/** A position, looked up. */
export interface Answer {
  readonly original: Original | null;
  readonly match: Match;
  readonly reasons: readonly Reason[];
}

/** Where a function's name came from, the surest first. */
export type NameOrigin = 'source' | 'metro' | 'scopes' | 'bundle' | 'call-site' | 'trace';

export interface Frame extends Answer {
  readonly raw: RawFrame;
  /** The build that answered, and the position that was looked up in it. */
  readonly generated: { readonly build: string; readonly position: Position } | null;
  /** The function that contains the position. Null where it is anonymous or unknown. */
  readonly function: string | null;
  readonly nameOrigin: NameOrigin | null;
  readonly isNameGuessed: boolean;
  /** What to call the frame on screen. */
  readonly label: string;
  /** It is in a library or the runtime, not in the person's own code. */
  readonly isLibrary: boolean;
  /** The compiler inlined it into the next frame, which has the same `raw`. */
  readonly isInlined: boolean;
  /** Printed frames next to this one that only the compiler's own functions made. */
  readonly folded: readonly RawFrame[];
}

/** What tied a build to the file in a frame. */
export type MatchBasis = 'override' | 'debug-id' | 'path' | 'similar-name' | 'no-file-name' | 'fit';

export interface BuildOption {
  readonly id: string;
  readonly name: string;
  readonly debugId: string | null;
  /** Null where it was not weighed, or the frames give no evidence. */
  readonly fit: { readonly fitting: number; readonly frames: number } | null;
}

/** A constant change to a file's positions that makes its frames fit. It is only ever offered. */
export interface Correction {
  /** A shift moves columns on the first line alone. A column base moves them on every line. */
  readonly kind: 'shift' | 'column-base';
  /** What is taken off each position. */
  readonly by: Position;
  readonly text: string;
}

/** How well a build is known to be the one that crashed, from the surest down. */
export type Confidence = 'proven' | 'confirmed' | 'unconfirmed' | 'doubted';

export interface Certainty {
  readonly level: Confidence;
  /** For a doubted build, the gravest doubt. It says what to do as well. */
  readonly why: string;
  /** What would settle an unconfirmed build. */
  readonly next: string | null;
}

/** Builds that fit equally well, and give the same code for every frame. */
export interface Tie {
  /** Their versions, or else their names, in order. */
  readonly releases: readonly string[];
  readonly text: string;
}

/** The build of one generated file in a trace. */
export interface BuildChoice {
  /** Names the file in a `FileDecision`. */
  readonly key: string;
  readonly file: string | null;
  /** With a winner, that is the first, and the runner-up the second. */
  readonly options: readonly BuildOption[];
  readonly winner: { readonly basis: MatchBasis; readonly why: string } | null;
  /** Null with no winner. */
  readonly certainty: Certainty | null;
  readonly tie: Tie | null;
  /** They make every frame in the file approximate. The gravest comes first. */
  readonly doubts: readonly Reason[];
  readonly correction: (Correction & { readonly isApplied: boolean }) | null;
}

/** What the person decided about one generated file. */
export interface FileDecision {
  readonly build?: string;
  readonly correct?: boolean;
}

export interface Trace extends Omit<RawTrace, 'frames'> {
  /** The message with its minified identifiers put back. Null where that changes nothing. */
  readonly translatedMessage: string | null;
  readonly frames: readonly Frame[];
  readonly builds: readonly BuildChoice[];
  /** How many frames the person chose not to see. */
  readonly omittedFrames?: number;
}

export interface Report {
  readonly traces: readonly Trace[];
  readonly textAfter: string;
}
