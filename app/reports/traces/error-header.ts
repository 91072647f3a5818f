import { anyOf } from '../../base/text/pattern';
import { anyRule, type Rule, regex } from '../grammar';

/** `Error`, `TypeError`, `DOMException` */
const ERROR_CLASS = /(?:[A-Za-z_$][\w$.]{0,80})?Error|[A-Za-z_$][\w$.]{0,80}Exception/;
/** Node's ` [ERR_CODE]`. */
const ERROR_CODE = / \[[\w -]{1,60}\]/;
/** Not in the middle of a word or a path. */
const WORD_START = /(?<![\w$./\\-])/;
const ERROR_OR_EXCEPTION = /Error|Exception/;

interface ClassHeader extends Rule {
  /** A word that every such header holds. Lines with none of these words are not searched. */
  readonly quickTest: RegExp;
}

/** Headers that name the error's class. */
export const CLASS_HEADERS: readonly ClassHeader[] = [
  {
    name: 'class and colon',
    printedBy: 'every engine',
    quickTest: ERROR_OR_EXCEPTION,
    // `AppError:12` is a file and a line.
    pattern: regex`${WORD_START}${ERROR_CLASS}${ERROR_CODE}?:(?!\d|/)`,
    examples: ['TypeError: t is null', 'Error [ERR_CODE]: full'],
  },
  {
    name: 'class, then the name of the error',
    printedBy: 'Node, where the two differ, as they do in minified code',
    quickTest: ERROR_OR_EXCEPTION,
    pattern: regex`${WORD_START}[\w$]{1,80} \[${ERROR_CLASS}\]:`,
    examples: ['t [CartError]: full'],
  },
  {
    name: 'class with no message',
    printedBy: 'every engine',
    quickTest: ERROR_OR_EXCEPTION,
    pattern: regex`(?<=^|: |Uncaught |["'])${ERROR_CLASS}${ERROR_CODE}?$`,
    examples: ['RangeError'],
  },
  {
    name: 'class with no colon',
    printedBy: 'Bugsnag',
    quickTest: ERROR_OR_EXCEPTION,
    pattern: /^[A-Z]\w{1,60}Error(?= )/,
    examples: ['TypeError t is null'],
  },
  {
    name: 'failed invariant',
    printedBy: 'React and React Native',
    quickTest: /Violation/,
    pattern: /\bInvariant Violation:/,
    examples: ['Invariant Violation: no root'],
  },
];

/** Headers with no class. They are looked for only in a line that has none of those above. */
export const KEYWORD_HEADERS: readonly Rule[] = [
  {
    name: 'uncaught value',
    printedBy: 'browser consoles',
    pattern: /\bUncaught /,
    examples: ['Uncaught cart is full'],
  },
  {
    name: 'level at the start of the line',
    printedBy: "Bun, compilers, React's warnings and `console.trace()`",
    pattern: /^(?:error|Warning|Trace)(?::|$)/,
    examples: ['error: full', 'Warning: no key', 'Trace'],
  },
  {
    name: 'warning tag',
    printedBy: 'Vue',
    pattern: /\[Vue warn\]/,
    examples: ['[Vue warn]: no root'],
  },
  { name: 'failed test', printedBy: 'Jest', pattern: /^● /, examples: ['● cart › adds up'] },
];

const CLASS_HEADER = anyRule(CLASS_HEADERS);
const MAY_HOLD_CLASS_HEADER = anyOf([...new Set(CLASS_HEADERS.map(({ quickTest }) => quickTest))]);
const KEYWORD_HEADER = anyRule(KEYWORD_HEADERS);
/** The native exception around a script's error: `com.shop.JavascriptException: TypeError: …`. */
const NATIVE_EXCEPTION = /^(?:(?:\w+\.){2,}\w+|RCTFatalException): (?:Unhandled JS Exception: )?/;
const MAX_SEARCHED_LENGTH = 1000;

export interface ErrorHeader {
  readonly start: number;
  /** It names an error class or says `Uncaught`. A plain `error:` may come from a compiler. */
  readonly isThrownError: boolean;
}

/** Finds where an error's message starts in a line, such as at `TypeError: …`. */
export function findErrorHeader(line: string): ErrorHeader | null {
  const text = line.slice(0, MAX_SEARCHED_LENGTH);
  const start = MAY_HOLD_CLASS_HEADER.test(text) ? text.search(CLASS_HEADER) : -1;
  if (start >= 0) {
    const innerStart = start + (NATIVE_EXCEPTION.exec(text.slice(start))?.[0].length ?? 0);
    const hasInnerError = text.slice(innerStart).search(CLASS_HEADER) === 0;
    return { start: hasInnerError ? innerStart : start, isThrownError: true };
  }
  const keyword = KEYWORD_HEADER.exec(text);
  return keyword && { start: keyword.index, isThrownError: keyword[0] === 'Uncaught ' };
}
