import { anyOf, sequence } from '../../base/text/pattern';

const CLASS_NAME = /(?:[A-Za-z_$][\w$.]{0,80})?Error|[A-Za-z_$][\w$.]{0,80}Exception/;
/** Node's `[ERR_CODE]`. */
const CODE = /(?: \[[\w -]{1,60}\])?/;
const WORD_START = /(?<![\w$./\\-])/;
/** `TypeError:` and `Error [ERR_CODE]:`, but not the file of `AppError:12`. */
const ANYWHERE = sequence([WORD_START, CLASS_NAME, CODE, /:(?!\d|\/)/]);
/** Node puts an error's name after its class where the two differ, as they do once it is minified. */
const RENAMED = sequence([WORD_START, /[\w$]{1,80} \[/, CLASS_NAME, /\]:/]);
/** An error with no message, as in `Uncaught RangeError`. */
const ALONE = sequence([/(?<=^|: |Uncaught |["'])/, CLASS_NAME, CODE, /$/]);
/** Bugsnag's heading has no colon. */
const WITHOUT_COLON = /^[A-Z]\w{1,60}Error(?= )/;
const NAMED_HEAD = anyOf([ANYWHERE, RENAMED, ALONE, WITHOUT_COLON, /\bInvariant Violation:/]);

/** The exception in which a native host passes on a script's error. */
const HOST_WRAPPER = /^(?:(?:\w+\.){2,}\w+|RCTFatalException): (?:Unhandled JS Exception: )?/;
/** `Uncaught`, a compiler's `error:`, `console.trace()`, Vue's warnings and Jest's `●`. */
const UNNAMED_HEAD = /\bUncaught |^(?:error|Warning|Trace)(?::|$)|\[Vue warn\]|^● /;
const SEARCHED_LENGTH = 1000;

export interface ErrorHead {
  readonly start: number;
  /** It names a class of error. A compiler's `error:` does not. */
  readonly isNamed: boolean;
}

/** Where an error's own words start in a line, such as `TypeError: …`. */
export function findErrorHead(line: string): ErrorHead | null {
  const text = line.slice(0, SEARCHED_LENGTH);
  const start = /Error|Exception|Violation/.test(text) ? text.search(NAMED_HEAD) : -1;
  if (start >= 0) {
    const wrapper = HOST_WRAPPER.exec(text.slice(start))?.[0].length ?? 0;
    const isWrapped = text.slice(start + wrapper).search(NAMED_HEAD) === 0;
    return { start: isWrapped ? start + wrapper : start, isNamed: true };
  }
  const unnamed = UNNAMED_HEAD.exec(text);
  return unnamed && { start: unnamed.index, isNamed: unnamed[0] === 'Uncaught ' };
}
