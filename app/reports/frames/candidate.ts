import type { RawFrame } from '../raw-trace';
import { ASYNC_PREFIX, PLACEHOLDER_NAME } from './function-name';
import type { PrintedLocation } from './location';

/**
 * Prose can look like a frame. This says what else a line needs before it counts as one.
 * - `sure`: nothing.
 * - `likely`: a second frame with a position next to it, or an error message above it.
 * - `doubtful`: a `sure` or `likely` frame next to it, or an error message above it.
 * - `weak`: a better frame next to it. Most such frames have no position, like `at div`.
 */
export type FrameLikelihood = 'sure' | 'likely' | 'doubtful' | 'weak';

/**
 * A family of formats that appear together in one trace. A change of style starts a new trace.
 * Give a new format `other`, unless its frames are mixed with those of an existing style.
 */
export type FrameStyle =
  | 'at'
  | 'at-sign'
  | 'chrome-console'
  | 'name-then-location'
  | 'name-then-parentheses'
  | 'location-then-name'
  | 'two-lines'
  | 'source-heading'
  | 'component'
  | 'other';

export interface FrameMatch {
  readonly frame: RawFrame;
  readonly likelihood: FrameLikelihood;
}

/** A line that parses as a frame. The lines around it decide whether it really is one. */
export interface FrameCandidate extends FrameMatch {
  readonly style: FrameStyle;
}

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Builds a frame. `async` and `new` before the name become flags, and a placeholder name null. */
export function makeFrame(printedName: string, location: PrintedLocation, text: string): RawFrame {
  const { file, line, column } = location;
  const frame: Writable<RawFrame> = { function: null, file, line, column, text };
  let name = printedName.trim();
  const asyncPrefix = ASYNC_PREFIX.exec(name);
  if (asyncPrefix) {
    frame.isAsync = true;
    name = name.slice(asyncPrefix[0].length);
  }
  if (name.startsWith('new ')) {
    frame.isConstructor = true;
    name = name.slice('new '.length);
  }
  if (!PLACEHOLDER_NAME.test(name)) frame.function = name;
  if (location.columnBase === 0) frame.columnBase = 0;
  if (location.columnUnit) frame.columnUnit = location.columnUnit;
  if (location.wasmOffset !== undefined) frame.wasmOffset = location.wasmOffset;
  if (location.isEval) frame.isEval = true;
  return frame;
}
