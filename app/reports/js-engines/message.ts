import { nextMatch } from '../../base/text/pattern';
import type { Fault, JsEngine } from './js-engine';

const MAX_MESSAGE_LENGTH = 600;
/** `TypeError: `, also after a prefix such as `Uncaught `, and `(TypeError): ` of an overlay. */
const ERROR_CLASS = /(?<![\w$])([\w$]*(?:Error|Exception))(?: \[\w+\])?\)?: /g;
/** Android wraps every crash of React Native in this. */
const NATIVE_WRAPPER_CLASSES = new Set(['JavascriptException']);
/** The classes that the language throws by itself. */
const BUILT_IN = /^(?:Type|Reference|Range|Syntax|URI|Internal|Runtime)Error$/;

/** A trace's message, split into the error's class and the rest. */
export interface SplitMessage {
  readonly errorClass: string | null;
  readonly text: string;
}

export function splitMessage(message: string): SplitMessage {
  const start = message.slice(0, MAX_MESSAGE_LENGTH);
  let match = nextMatch(ERROR_CLASS, start, 0);
  while (match) {
    const errorClass = match[1] ?? '';
    const end = match.index + match[0].length;
    if (!NATIVE_WRAPPER_CLASSES.has(errorClass)) return { errorClass, text: start.slice(end) };
    match = nextMatch(ERROR_CLASS, start, end);
  }
  return { errorClass: null, text: start };
}

/**
 * Whether the error's class is one that the engine never throws, so that the app made the error.
 */
export function hasCustomErrorClass({ errorClass }: SplitMessage): boolean {
  return errorClass !== null && !BUILT_IN.test(errorClass);
}

/** Parses one of the engine's built-in messages. Null for the app's own, even if it quotes one. */
export function parseFault(engine: JsEngine, message: SplitMessage): Fault | null {
  if (hasCustomErrorClass(message)) return null;
  for (const { operation, pattern } of engine.messages) {
    const match = pattern.exec(message.text);
    if (!match) continue;
    const { property = null, code = null } = match.groups ?? {};
    return { operation, property, code };
  }
  return null;
}
