// These types are the public API: add fields, but never change or remove one. This file has no
// imports, so that a change inside the engine cannot alter them by accident.

/** A stable code for programs, and a sentence for people. */
export interface Reason {
  readonly code: string;
  readonly text: string;
  /** For `debug-id-mismatch`: `report` or `map`, whichever has another ID than the bundle. */
  readonly differs?: string;
}

/** How far an answer can be trusted. Only `exact` and `within` can be relied on. */
export type Match = 'exact' | 'within' | 'approximate' | 'unmapped' | 'unresolved';

/** Both numbers count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

interface OriginalPosition extends Position {
  /** The source's name as it is written in the map. */
  readonly source: string | null;
  /** The source's path, normalised for display. */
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
  /** True if this function was inlined into that of the next frame. */
  readonly inlined: boolean;
  /** Frames of compiler-generated functions that were merged into this one. */
  readonly folded: readonly GeneratedFrame[];
  readonly textAfter?: string;
}

interface Build {
  readonly id: string;
  readonly name: string;
  /** The name of the release that the build is part of. */
  readonly release: string;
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

interface TraceOf<FrameType> {
  readonly message: string;
  /** Innermost first. */
  readonly frames: readonly FrameType[];
  /**
   * How this trace relates to the previous one: `cause`, `aggregated`, `component-stack` or
   * `console-trace`.
   */
  readonly relation?: string;
  readonly textBefore?: string;
  /** Between the message and the first frame. */
  readonly textBetween?: string;
}

/** What crashed, in which release, and how sure that is. */
interface Summary {
  /** `found`, or why the answer is uncertain or absent, such as `wrong-release`. */
  readonly status: string;
  /** The answer in sentences that can be passed on. */
  readonly text: string;
  /** Null where no line is worth passing on. */
  readonly original: (OriginalPosition & { readonly function: string | null }) | null;
  /** The release that the crash was looked up in. Several if they match equally well. */
  readonly releases: readonly string[];
  /** `proven`, `confirmed`, `unconfirmed` or `doubted`. */
  readonly confidence: string | null;
  readonly warnings: readonly string[];
}

/** What a cryptic message means, or why a crash is not in the app's code. */
interface Explanation {
  readonly kind: string;
  readonly isAppCode: boolean;
  readonly title: string;
  readonly text: string;
  readonly advice: string | null;
}

export interface Trace extends TraceOf<Frame> {
  /** Only the first trace of a crash has it, and not its causes. */
  readonly summary?: Summary;
  readonly explanation?: Explanation;
  /** The same for one bug in any browser and release. Only the first trace of a crash has it. */
  readonly bugId?: string;
  /** The message with original names in place of minified ones. Null if nothing was replaced. */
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

/** A report as parsed from its text, before any map is consulted. */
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
  /** The first 20 occurrences. `count` is the total. */
  readonly occurrences: ReadonlyArray<{
    readonly text: string;
    readonly line?: number;
    readonly column?: number;
    readonly segment?: number;
    readonly value?: string;
  }>;
}

export interface Validation {
  /** False if any problem has the severity `error`. */
  readonly valid: boolean;
  readonly problems: readonly Problem[];
}
