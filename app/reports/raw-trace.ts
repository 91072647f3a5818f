import type { LogTime } from './time/log-time';

/** A stack frame as the report printed it. */
export interface RawFrame {
  readonly function: string | null;
  readonly file: string | null;
  /** 1-based. Null where none was printed, as in a native frame. */
  readonly line: number | null;
  /** 1-based, in UTF-16 units unless `columnBase` or `columnUnit` says otherwise. */
  readonly column: number | null;
  /**
   * React Native subtracts 1 from a source column before it prints it. It does not name the engine,
   * so the column may still be in Hermes's UTF-8 bytes.
   */
  readonly columnBase?: 0;
  /** Hermes prints 0-based bytecode offsets, or 1-based UTF-8 bytes when it runs source text. */
  readonly columnUnit?: 'bytecode' | 'utf8';
  /** The byte offset in a WebAssembly module. Such a frame has no line or column. */
  readonly wasmOffset?: number;
  readonly isAsync?: boolean;
  readonly isConstructor?: boolean;
  /** The position is that of the `eval` call, and `function` is inside the evaluated code. */
  readonly isEval?: boolean;
  /**
   * Frames are, or may be, missing before this one. So it may not be the caller of the previous
   * frame or, if it is the first, the frame that threw.
   */
  readonly followsGap?: true;
  /** The debug ID that the report gives for `file`: lower case and dashed. */
  readonly debugId?: string;
  /**
   * The lines between this frame and the next that are not frames, such as `... 3 lines omitted`.
   */
  readonly textAfter?: string;
  /** The frame's own text, with no indentation or log prefix. */
  readonly text: string;
}

export interface RawTrace {
  /** Empty where the report has none. */
  readonly message: string;
  /** Innermost first. Empty for a known message that came with no stack, such as `Script error.` */
  readonly frames: readonly RawFrame[];
  /**
   * How it relates to the trace before it. The frames of a `component-stack` point anywhere in a
   * component, often at its head, and not at a call. A `console-trace` is the one that a browser's
   * console adds under an error's stack: the calls that logged the error, with no columns.
   */
  readonly relation?: 'cause' | 'aggregated' | 'component-stack' | 'console-trace';
  /** The release that the report says it is from, such as `shop@1.4.0`. */
  readonly release?: string;
  /** When it was logged. Read only with `ParseOptions.withTimes`. */
  readonly time?: LogTime;
  /** The text between the previous trace and this one's message. */
  readonly textBefore?: string;
  /** The text between the message and the first frame, such as an excerpt of source. */
  readonly textBetween?: string;
}

export interface ParseOptions {
  /** Only grouping needs times, and the log filter is faster without them. */
  readonly withTimes?: boolean;
}

export interface RawReport {
  readonly traces: readonly RawTrace[];
  /** The text after the last trace, or the whole text if it has no trace. */
  readonly textAfter: string;
}
