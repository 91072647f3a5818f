// Programs rely on these types: add fields, and never change one. They import nothing, so that
// no change inside the engine can alter them unseen.

/** A stable code for programs, and a sentence for people. */
export interface Reason {
  readonly code: string;
  readonly text: string;
}

/** `exact` and `within` are promises. */
export type Match = 'exact' | 'within' | 'approximate' | 'unmapped' | 'unresolved';

/** Both numbers count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

interface OriginalPosition extends Position {
  /** As the map has it. */
  readonly source: string | null;
  /** Tidied for display. */
  readonly path: string;
}

/** A frame as the report printed it, with null for what it did not print. */
export interface GeneratedFrame {
  readonly file: string | null;
  readonly line: number | null;
  readonly column: number | null;
  readonly function: string | null;
  readonly wasmOffset?: number;
  readonly debugId?: string;
}

interface OriginalFrame extends OriginalPosition {
  /** The function that contains the position. Null for an anonymous one. */
  readonly function: string | null;
  readonly functionFrom: string | null;
  readonly functionGuessed: boolean;
}

export interface Frame {
  readonly generated: GeneratedFrame;
  /** Null where `match` is `unmapped` or `unresolved`. */
  readonly original: OriginalFrame | null;
  readonly match: Match;
  readonly reasons: readonly Reason[];
  /** What to call the frame on screen. */
  readonly label: string;
  readonly library: boolean;
  /** It was inlined into the next frame. */
  readonly inlined: boolean;
  /** Printed frames that only the compiler's own functions made. */
  readonly folded: readonly GeneratedFrame[];
  readonly textAfter?: string;
}

interface Build {
  readonly id: string;
  readonly name: string;
  readonly debugId: string | null;
  readonly fit: { readonly fitting: number; readonly frames: number } | null;
}

interface BuildChoice {
  readonly file: string | null;
  readonly chosen: (Build & { readonly basis: string; readonly why: string }) | null;
  readonly runnerUp: Build | null;
  readonly doubts: readonly Reason[];
  readonly correction: {
    readonly kind: string;
    readonly lines: number;
    readonly columns: number;
    readonly text: string;
    readonly applied: boolean;
  } | null;
}

interface TraceOf<Entry> {
  readonly message: string;
  /** Innermost first. */
  readonly frames: readonly Entry[];
  /** To the trace before: `cause`, `aggregated`, `component-stack` or `console-trace`. */
  readonly relation?: string;
  readonly textBefore?: string;
  /** Between the message and the first frame. */
  readonly textBetween?: string;
}

export interface Trace extends TraceOf<Frame> {
  /** The message with its minified names put back. Null where that changes nothing. */
  readonly translatedMessage: string | null;
  /** One for each generated file. */
  readonly builds: readonly BuildChoice[];
}

export interface Report {
  readonly traces: readonly Trace[];
  readonly textAfter?: string;
  /** For a report given as bytes: `encoding-guessed` or `stray-bytes`. */
  readonly warnings?: readonly Reason[];
}

/** A `Report` with only what the text itself says. */
export interface ParsedReport {
  readonly traces: ReadonlyArray<TraceOf<Pick<Frame, 'generated' | 'textAfter'>>>;
  readonly textAfter?: string;
}

export interface Lookup {
  readonly original: (OriginalPosition & { readonly name: string | null }) | null;
  readonly match: Match;
  readonly reasons: readonly Reason[];
  /** The position in each map of a chain. */
  readonly stages: ReadonlyArray<Position & { readonly file: string; readonly map: string }>;
}

export interface Problem extends Reason {
  readonly severity: 'error' | 'warning';
  readonly count: number;
  /** The first 20. */
  readonly occurrences: ReadonlyArray<{
    readonly text: string;
    readonly line?: number;
    readonly column?: number;
    readonly segment?: number;
    readonly value?: string;
  }>;
}

export interface Validation {
  /** False where a problem is an error. */
  readonly valid: boolean;
  readonly problems: readonly Problem[];
}
