import type { Position } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { wordAtEnd } from '../../base/text/tokens';

/** What an engine's own message says about the code that failed. */
export interface Fault {
  /** An `access` is a read, or a write where the engine words both alike. */
  readonly operation: 'access' | 'write' | 'call' | 'other';
  /** The property that could not be read, written or called. */
  readonly property: string | null;
  /** The code that failed, as the message gives it. */
  readonly code: string | null;
}

/** One of an engine's messages. Its groups named `property` and `code` fill the `Fault`. */
export type MessagePattern = readonly [Fault['operation'], RegExp];

/** A function's name as an engine printed it. */
export interface PrintedName {
  /** Without its owner. Null for an anonymous function. */
  readonly name: string | null;
  /** The property that it was called through, where the engine says. */
  readonly calledAs: string | null;
  /** For an anonymous function, a named one around it, where the engine says. */
  readonly outer: string | null;
}

/** Another way to count columns, which some versions of an engine have. Only the bundle shows it. */
export interface ColumnHabit {
  /** Gives the same position where the habit makes no difference. */
  readonly toPosition: (printed: Position, bundle: GeneratedText) => Position;
  /** It costs too much to try on a trace that already fits. */
  readonly needsWholeBundle: boolean;
}

/**
 * What Mapscope knows of one JavaScript engine. The kinds of token at which it puts a frame are
 * measured from real crashes, and stand in `fit/weights.json`.
 */
export interface JsEngine {
  readonly name: 'v8' | 'spidermonkey' | 'javascriptcore' | 'hermes';
  /** Matches the text of a frame in its style. */
  readonly frameStyle: RegExp;
  /** Matches a message or a frame that no other engine of that style prints. */
  readonly signs: RegExp;
  /** The first that matches is taken. */
  readonly messages: readonly MessagePattern[];
  /** Matches each part of a message that quotes code. It is global. */
  readonly quotedCode: RegExp;
  /** It prints quoted code anew from its bytecode, and not as the file has it. */
  readonly rebuildsCode: boolean;
  /** It gives the last position that it recorded before a fault, which may be lines earlier. */
  readonly pointsBeforeFault: boolean;
  /** Its message for a failed destructuring, if it then points past that, maybe into the next statement. */
  readonly failedDestructuring?: RegExp;
  /** Before its first `await`, it prints an async function twice: the second time at its end. */
  readonly repeatsAsyncFrames?: boolean;
  /** It puts every failed read on the dot before the property. */
  readonly putsReadOnDot: boolean;
  readonly columnHabits: readonly ColumnHabit[];
  readName(printed: string): PrintedName;
}

export const NO_NAME: PrintedName = { name: null, calledAs: null, outer: null };

/** `total` for `Cart.total` and `get total`. Null for `Object.<anonymous>`. */
export function lastWord(printed: string): string | null {
  return wordAtEnd(printed) || null;
}
