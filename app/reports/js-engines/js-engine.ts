import type { Position } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { wordAtEnd } from '../../base/text/tokens';

/** What an engine's built-in error message says about the operation that failed. */
export interface Fault {
  /** `access` is a read. It is also a write, in an engine that has one message for both. */
  readonly operation: 'access' | 'write' | 'call' | 'other';
  /** The property that could not be read, written or called. */
  readonly property: string | null;
  /** The code that failed, as the message gives it. */
  readonly code: string | null;
}

/** One of an engine's built-in error messages. */
export interface MessagePattern {
  readonly operation: Fault['operation'];
  /** Its groups named `property` and `code` fill the `Fault`. */
  readonly pattern: RegExp;
  /** A message, and the groups that the pattern must find in it. A test checks this. */
  readonly example: readonly [message: string, groups: { property?: string; code?: string }];
}

/** A function's name as an engine printed it. */
export interface PrintedName {
  /** Without the class or object before it. Null for an anonymous function. */
  readonly name: string | null;
  /** The property that it was called through, where the engine says. */
  readonly calledAs: string | null;
  /** For an anonymous function, a named one around it, where the engine says. */
  readonly outer: string | null;
}

/**
 * A different way of counting columns that some versions of an engine have. A trace does not show
 * whether it applies, so it is tried against the bundle.
 */
export interface ColumnQuirk {
  /** Converts a printed position. Returns it unchanged where the quirk makes no difference. */
  readonly toPosition: (printed: Position, bundle: GeneratedText) => Position;
  /** It reads the whole bundle, which is too slow to try on a trace that already fits. */
  readonly needsWholeBundle: boolean;
}

/**
 * What Mapscope knows of one JavaScript engine. The kinds of token that its frames point at are
 * measured from real crashes, and stored in `app/symbolicate/fit/weights.json`.
 */
export interface JsEngine {
  readonly name: 'v8' | 'spidermonkey' | 'javascriptcore' | 'hermes';
  /** Matches the text of a frame in this engine's style. */
  readonly frameStyle: RegExp;
  /** Matches a message or a frame that no other engine of that style prints. */
  readonly uniqueWording: RegExp;
  /** Tried in order. */
  readonly messages: readonly MessagePattern[];
  /** Matches each part of a message that quotes code. It has the `g` flag. */
  readonly quotedCode: RegExp;
  /** The engine regenerates the code that it quotes, so the text may differ from the file's. */
  readonly rebuildsCode: boolean;
  /** The engine reports the last position that it recorded before a fault, maybe lines earlier. */
  readonly pointsBeforeFault: boolean;
  /**
   * The message for a failed destructuring, if the engine then reports a position after the
   * destructuring, maybe in the next statement.
   */
  readonly failedDestructuring?: RegExp;
  /**
   * The engine lists an async function twice if it has not yet awaited. The second frame points at
   * the function's end.
   */
  readonly repeatsAsyncFrames?: boolean;
  /** The engine reports every failed read at the dot before the property. */
  readonly putsReadOnDot: boolean;
  readonly columnQuirks: readonly ColumnQuirk[];
  parseFunctionName(printed: string): PrintedName;
}

export const NO_NAME: PrintedName = { name: null, calledAs: null, outer: null };

/** `total` for `Cart.total` and `get total`. Null for `Object.<anonymous>`. */
export function lastWord(printed: string): string | null {
  return wordAtEnd(printed) || null;
}
