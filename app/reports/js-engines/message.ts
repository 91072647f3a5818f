import type { Fault, JsEngine } from './js-engine';

const MAX_MESSAGE_LENGTH = 600;
/** `TypeError: `, also after a prefix such as `Uncaught `, and `(TypeError): ` of an overlay. */
const ERROR_CLASS = /(?<![\w$])([\w$]*(?:Error|Exception))(?: \[\w+\])?\)?: /g;
/** Android wraps every crash of React Native in this. */
const WRAPPERS = new Set(['JavascriptException']);
/** The classes that the language throws by itself. */
const BUILT_IN = /^(?:Type|Reference|Range|Syntax|URI|Internal|Runtime)Error$/;

/** The first line of a trace, taken apart. */
export interface SplitMessage {
  readonly errorClass: string | null;
  readonly text: string;
}

export function splitMessage(message: string): SplitMessage {
  const start = message.slice(0, MAX_MESSAGE_LENGTH);
  for (const { 0: whole, 1: errorClass = '', index } of start.matchAll(ERROR_CLASS)) {
    if (!WRAPPERS.has(errorClass)) return { errorClass, text: start.slice(index + whole.length) };
  }
  return { errorClass: null, text: start };
}

/** Only the app's code can have made an error of this class. */
export function isMadeByCode({ errorClass }: SplitMessage): boolean {
  return errorClass !== null && !BUILT_IN.test(errorClass);
}

/** Null for a message that is not the engine's own, even if it carries one in its text. */
export function faultIn(engine: JsEngine, head: SplitMessage): Fault | null {
  if (isMadeByCode(head)) return null;
  for (const [operation, pattern] of engine.messages) {
    const match = pattern.exec(head.text);
    if (!match) continue;
    const { property = null, code = null } = match.groups ?? {};
    return { operation, property, code };
  }
  return null;
}
