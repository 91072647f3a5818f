import type { Position } from '../base/position';
import { COMMENT, LITERAL } from '../base/text/function-spans';
import { anyOf } from '../base/text/pattern';
import type { GeneratedText, Peek } from '../base/text/peek';

// V8 records a function at the `(` of its parameters, an arrow function at its first character, a
// default constructor at `class`, and the code of a class's fields at `class` or at the first field.

/** The code of a function before its body. The lengths count from the recorded position. */
export interface FunctionHead {
  readonly kind: 'function' | 'generator' | 'arrow' | 'class' | 'fields' | 'script';
  /** The length of `async function name`, or of a method's name. */
  readonly lengthBefore: number;
  /** The length of the parameters, with the `{` of the body. */
  readonly lengthAfter: number;
}

/** Far enough for a long list of destructured parameters. */
const REACH = 8000;
const MAX_NAME_LENGTH = 300;
/** Parentheses. Comments and literals are matched only to skip them. */
const PARENTHESIS = anyOf([COMMENT, LITERAL, /[()]/], 'g');
/** `async function* name`, `*name` or `#name`. The groups are `function`, the `*` and the name. */
const BEFORE_PARAMETERS = /(?:\basync(?![\w$]) ?)?(\bfunction(?![\w$]) ?)?(\* ?)?(#?[\w$]*)\s*$/;
const CONTROL_WORD = /^(?:if|for|await|while|switch|catch|with)$/;
const ARROW_WITH_ONE_NAME = /^(?:async\s+)?[\p{ID_Continue}$\\]+\s*=>/u;
/** `static {`, `count = 0`, `#id;` or `[key]`. A statement can look the same. */
const FIELD = /^(?:static\b|["'[]|#?[\p{ID_Continue}$\\]+\s*(?:=(?![=>])|[;}\n]))/u;
const END_OF_MEMBER = /(?:[{};]|\n|\*\/)\s*$/;
/** V8's names for the code of a class's fields. Later versions use the name of the class. */
export const INITIALIZER = /^<(?:instance_members|static)_initializer>$/;

/** The offset after the `)` that closes the `(` at `open`. */
function endOfParentheses(code: string, open: number): number | null {
  let depth = 0;
  for (const { 0: token, index } of code.slice(open).matchAll(PARENTHESIS)) {
    if (token === '(') depth++;
    else if (token === ')' && --depth === 0) return open + index + 1;
  }
  return null;
}

function head(kind: FunctionHead['kind'], lengthAfter = 1, lengthBefore = 0): FunctionHead {
  return { kind, lengthBefore, lengthAfter };
}

/** Whether V8 could give the name `recorded` to a function that is declared as `declared`. */
function namesAgree(declared: string, recorded: string): boolean {
  // A constructor has its class's name, and `1e3(){}` is recorded as `1000`.
  const isUnknown = declared === '' || declared === 'constructor' || /^\d/.test(declared);
  const hasEscape = /\P{ASCII}/u.test(recorded);
  return isUnknown || hasEscape || recorded.replace(/^[gs]et /, '') === declared;
}

function headWithParentheses({ before, after }: Peek, name: string): FunctionHead | null {
  const open = /^(?:async\s*)?\(/.exec(after)?.[0];
  const end = open ? endOfParentheses(after, open.length - 1) : null;
  if (end === null) return null;
  const [opener, arrow] =
    /^\s*(?:\/\*.*?\*\/\s*)*(?:(=>)(?:\s*\{)?|\{)/.exec(after.slice(end)) ?? [];
  if (!opener) return null;
  if (arrow) return head('arrow', end + opener.length);
  if (open !== '(') return null;

  const [written = '', keyword, star, declared = ''] = BEFORE_PARAMETERS.exec(before) ?? [];
  const isStatement = !keyword && CONTROL_WORD.test(declared) && name !== declared;
  if (isStatement || !namesAgree(declared, name)) return null;
  return head(star ? 'generator' : 'function', end + opener.length, written.length);
}

export function isScriptStart(name: string, { line, column }: Position): boolean {
  return name === '' && line === 0 && column === 0;
}

/** The function that starts at a position of a bundle. Null if none of that name can start there. */
export function functionHeadAt(
  bundle: GeneratedText,
  position: Position,
  name: string,
): FunctionHead | null {
  const peek = bundle.peek(position, REACH);
  if (!peek) return null;
  const { after } = peek;
  const before = peek.before.slice(-MAX_NAME_LENGTH);
  const startsInlineScript = name === '' && /<script\b[^<>]*>$/i.test(before);
  if (isScriptStart(name, position) || startsInlineScript) return head('script');
  if (/[\w$]$/.test(before) && /^[\w$]/.test(after)) return null;

  if (/^class[\s{]/.test(after)) return head(INITIALIZER.test(name) ? 'fields' : 'class');
  const arrow = ARROW_WITH_ONE_NAME.exec(after);
  if (arrow) return head('arrow', arrow[0].length);
  if (FIELD.test(after) && END_OF_MEMBER.test(before)) return head('fields');
  return headWithParentheses({ before, after }, name);
}

/** Without the bundle, only the recorded name hints at what comes before the position. */
export function assumedHead(position: Position, name: string): FunctionHead {
  if (isScriptStart(name, position)) return head('script');
  if (INITIALIZER.test(name)) return head('fields');
  return head('function', '(a'.length, Math.max(name.length, 'async function*'.length));
}
