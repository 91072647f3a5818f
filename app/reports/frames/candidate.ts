import { anyOf } from '../../base/text/pattern';
import type { RawFrame } from '../raw-trace';
import type { PrintedLocation } from './place';

/**
 * What must stand next to a line before it counts as a frame, since prose can look like one.
 * - `sure`: nothing.
 * - `likely`: another frame with a position, or an error's message above it.
 * - `doubtful`: a better frame, or an error's message above it.
 * - `filler`: a frame with a position. It has none itself.
 */
export type FrameLikelihood = 'sure' | 'likely' | 'doubtful' | 'filler';

/** Frames of different styles are never in one trace. */
export type Style =
  | 'at'
  | 'at-sign'
  | 'chrome-console'
  | 'name-then-place'
  | 'name-then-brackets'
  | 'place-then-name'
  | 'two-lines'
  | 'source-heading'
  | 'component'
  | 'worded';

/** A line that reads as a frame. Its neighbours decide whether it is one. */
export interface Candidate {
  readonly frame: RawFrame;
  readonly style: Style;
  readonly confidence: FrameLikelihood;
}

/** Consoles translate `(anonymous)` and `(anonymous function)`: `(匿名)`, `(anonyme Funktion)`. */
export const TRANSLATED_PLACEHOLDER = /^\([^\s()]+(?: [^\s()]+){0,2}\)$/;

/** Turbopack names a module's function so: `[project]/src/a.ts [app-client] (ecmascript) <locals>`. */
export const TURBOPACK_MODULE =
  /\[project\]\/\S{1,250}(?: \[[\w-]+\])? \([\w ,-]{1,60}\)(?: <[\w ]{1,60}>)?/;

const PLACEHOLDER = anyOf(
  [
    /^[<([{](?:anonymous|unknown|no_method)(?: function)?[>)\]}](?:\(\))?$/,
    /^(?:anonymous function|\?+|<\?>|)$/,
    TRANSLATED_PLACEHOLDER,
  ],
  'i',
);

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Firefox prints the cause of an asynchronous call before a star: `promise callback*load`. */
const ASYNC_MARK = /^(?:async |[\w .:]+\*(?![/\]"']))/;

export function makeFrame(printedName: string, place: PrintedLocation, text: string): RawFrame {
  const { file, line, column } = place;
  const frame: Writable<RawFrame> = { function: null, file, line, column, text };
  let name = printedName.trim();
  const asyncMark = ASYNC_MARK.exec(name);
  if (asyncMark) {
    frame.isAsync = true;
    name = name.slice(asyncMark[0].length);
  }
  if (name.startsWith('new ')) {
    frame.isConstructor = true;
    name = name.slice('new '.length);
  }
  if (!PLACEHOLDER.test(name)) frame.function = name;
  if (place.columnBase === 0) frame.columnBase = 0;
  if (place.columnUnit) frame.columnUnit = place.columnUnit;
  if (place.wasmOffset !== undefined) frame.wasmOffset = place.wasmOffset;
  if (place.isEval) frame.isEval = true;
  return frame;
}
