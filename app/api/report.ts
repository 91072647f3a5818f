import type { Reason } from '../failure';
import type { Position } from '../position';
import type { RawFrame } from '../report/raw-trace';

export type Match = 'exact' | 'within' | 'approximate' | 'unmapped' | 'unresolved';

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

/** Where a function's name came from. */
export type NameOrigin = 'source' | 'metro' | 'scopes';

export interface Frame extends Answer {
  readonly raw: RawFrame;
  /** The build that answered, and the position that was looked up in it. */
  readonly generated: { readonly build: string; readonly position: Position } | null;
  /** The function that contains the position. Null where it is anonymous or unknown. */
  readonly function: string | null;
  readonly nameOrigin: NameOrigin | null;
  /** The compiler inlined it into the next frame, which has the same `raw`. */
  readonly isInlined: boolean;
  /** Printed frames next to this one that only the compiler's own functions made. */
  readonly folded: readonly RawFrame[];
  /** What to call the frame on screen. */
  readonly label: string;
  /** It is in a library or the runtime, not in the person's own code. */
  readonly isLibrary: boolean;
}

export interface Trace {
  readonly message: string;
  readonly frames: readonly Frame[];
}

export interface Report {
  readonly traces: readonly Trace[];
}
