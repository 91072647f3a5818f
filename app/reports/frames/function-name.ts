import { anyOf } from '../../base/text/pattern';
import { METHOD_ALIAS, NON_ASCII_LETTERS, regex, TOP_LEVEL_CODE, withFlags } from '../grammar';

/** Consoles translate `(anonymous)` and `(anonymous function)`: `(匿名)`, `(anonyme Funktion)`. */
export const TRANSLATED_PLACEHOLDER = /^\([^\s()]+(?: [^\s()]+){0,2}\)$/;

/** What is printed for a function that has no name. */
export const PLACEHOLDER_NAME = anyOf(
  [
    // `<anonymous>`, `(anonymous function)`, `[unknown]`, `{anonymous}()`
    /^[<([{](?:anonymous|unknown|no_method)(?: function)?[>)\]}](?:\(\))?$/,
    // `anonymous function`, `?`, `<?>` or nothing
    /^(?:anonymous function|\?+|<\?>|)$/,
    TRANSLATED_PLACEHOLDER,
  ],
  'i',
);

/** V8's `async `, or the cause that Firefox prints before a star: `promise callback*load`. */
export const ASYNC_PREFIX = /^(?:async |[\w .:]+\*(?![/\]"']))/;

/** Turbopack's name for a module's function: `[project]/a.ts [app-client] (ecmascript) <locals>`. */
export const TURBOPACK_MODULE =
  /\[project\]\/\S{1,250}(?: \[[\w-]+\])? \([\w ,-]{1,60}\)(?: <[\w ]{1,60}>)?/;
/** webpack names a module's function by its path: `./src/cart.js`. */
const WEBPACK_MODULE = /[\w.]*\.\/[\w@./-]+/;
/** The `new ` of `new Cart`, or the `promise ` of `promise callback*load`. */
const MODIFIER = /(?:async|new|get|set|bound) |[\w.]+ (?=(?:callback|handler)\*)/;
/** `total`, `Cart.#sum`, `render/<` */
const QUALIFIED_NAME = regex`[\w${NON_ASCII_LETTERS}$#<>.[\]/*?]+`;

const ANY_KNOWN_NAME = anyOf([
  /\(anonymous(?: function)?\)|anonymous function/,
  TOP_LEVEL_CODE,
  regex`${MODIFIER}?${QUALIFIED_NAME}${METHOD_ALIAS}?`,
  WEBPACK_MODULE,
  TURBOPACK_MODULE,
]);
const FUNCTION_NAME = withFlags(regex`^${ANY_KNOWN_NAME}$`, 'i');
const MAX_NAME_LENGTH = 300;

/** Words that often come before a file name in prose and in compiler messages. */
export const ORDINARY_WORD =
  /^(?:in|at|on|see|and|or|from|file|error|warning|info|note|hint|todo|fixme)$/i;

/** The strict test, for when nothing else shows that the text is a function name. */
export function isFunctionName(text: string): boolean {
  return text.length < MAX_NAME_LENGTH && FUNCTION_NAME.test(text) && !ORDINARY_WORD.test(text);
}

/** Any one or two words, such as `module evaluation`, with V8's optional `async` and alias. */
const ONE_OR_TWO_WORDS = regex`^(?:async )?\S+(?: \S+)?${METHOD_ALIAS}?$`;
/** A position (`app.js:1`), a label (`Stack:`) or a code fence. */
const NEVER_IN_NAME = /:\d|:$|: |^```/;

/** The lenient test, for when the surrounding lines show that a function name is expected. */
export function mayBeFunctionName(text: string): boolean {
  if (text.length >= MAX_NAME_LENGTH || NEVER_IN_NAME.test(text)) return false;
  return ONE_OR_TWO_WORDS.test(text) || FUNCTION_NAME.test(text);
}
