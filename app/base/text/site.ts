import type { Peek } from './peek';
import { isWordCharacter, wordAt, wordAtEnd } from './tokens';

/** What kind of token a position points at. In the examples, `‸` marks the position. */
export type SiteKind =
  /** `a.‸b()` and `‸b()`. */
  | 'callee'
  /** `b‸()`. */
  | 'arguments'
  | 'new'
  | 'await'
  /** `a.‸b`. */
  | 'property'
  /** `a‸.b`. */
  | 'dot'
  /** `a‸[b]`. */
  | 'index'
  /** `‸a.b`. */
  | 'object'
  /** `for (a of ‸b)` and `...‸b`. */
  | 'iterable'
  | 'assignment'
  | 'operator'
  | 'name'
  /** Also the start of an array, an object or an expression in brackets. */
  | 'literal'
  | 'statement keyword'
  | 'function head'
  | 'separator'
  /** The last character before a call's bracket or a dot. */
  | 'end of value'
  | 'space'
  | 'inside token'
  | 'past the end';

/** The token at a position in code. */
export interface Site {
  readonly kind: SiteKind;
  /** For a call, the last name in the called expression: `c` for `a.b.c()`. */
  readonly callee: string | null;
  /** `callee` is a property, as in `a.b()`. */
  readonly isMethod: boolean;
}

const KEYWORD_KINDS: Record<string, string> = {
  await: 'await yield',
  operator: 'in instanceof typeof void delete',
  iterable: 'of',
  'function head': 'function class async',
  'statement keyword': `return throw if else for while do switch case default try catch finally var
    let const break continue export import with`,
};
const KEYWORDS = new Map(
  Object.entries(KEYWORD_KINDS).flatMap(([kind, words]) =>
    words.split(/\s+/).map((word) => [word, kind as SiteKind] as const),
  ),
);

const CONTEXT_CHARACTERS = 80;
/** After a name: `(`, `?.(`, a template, and TypeScript's `!(` and `<Cart>(`. */
const OPENS_CALL = /^[ \t]*(?:\?\.|!|<[\w$.,[\]| <>]*>)?[(`]/;
/** `(a,b){` of a function or a method, and `(a,b)=>`. */
const PARAMETERS = /^\([^()]*\)\s*(?:\{|=>)/;
/** Operators of more than one character, the longest first. */
const LONG_OPERATOR =
  />>>=?|\.\.\.|[=!]==?|=>|(?:\*\*|<<|>>|&&|\|\||\?\?)=?|[-+*/%&|^<>]=|\+\+|--|\?\.(?!\d)/g;
/** `=`, `+=`, `??=` and the like, but not `==` or `=>`. */
const ASSIGNMENT = /^(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=(?![=>])/;

/** How much text on each side is checked for an operator that spans the position. */
const OPERATOR_LOOK_BEHIND = 6;
const OPERATOR_LOOK_AHEAD = 4;
/** Captures `Failure` from the ` a.Failure(` after `new`. */
const CONSTRUCTOR_NAME = /^\s*(?:[\w$]+\.)*([\w$]+)/;
/** `of `, `...` or `yield*`. */
const BEFORE_ITERABLE = /(?:\bof\s+|\.\.\.|\byield\s*\*\s*)$/;
/** After a name: `.`, `?.` or `[`, perhaps behind TypeScript's `!`. */
const OPENS_MEMBER = /^!?\s*(?:\??\.|\[)/;
/** A closing bracket, or the end of a string, a template or a regular expression. */
const ENDS_VALUE = /[)\]}"'`/]$/;
/** The `"b"](` of `a["b"]()`. */
const QUOTED_METHOD = /^(["'`])[^"'`]*\1\]\(/;

function siteOfKind(kind: SiteKind): Site {
  return { kind, callee: null, isMethod: false };
}

function endsInDot(code: string): boolean {
  return /(?<!\.)\.\s*$/.test(code);
}

function isInsideOperator(before: string, after: string): boolean {
  const lead = /[-+*/%&|^<>=!?.]*$/.exec(before.slice(-OPERATOR_LOOK_BEHIND))?.[0] ?? '';
  return [...(lead + after.slice(0, OPERATOR_LOOK_AHEAD)).matchAll(LONG_OPERATOR)].some(
    ({ 0: operator, index }) => index < lead.length && index + operator.length > lead.length,
  );
}

function siteOfWord(before: string, after: string, word: string): Site {
  const rest = after.slice(word.length);
  const isProperty = endsInDot(before);
  const keyword = isProperty ? undefined : KEYWORDS.get(word);
  if (keyword) return siteOfKind(keyword);
  if (word === 'new' && !isProperty) {
    const callee = CONSTRUCTOR_NAME.exec(rest)?.[1] ?? null;
    return { kind: 'new', callee, isMethod: false };
  }
  const isDeclared = /\bfunction[\s*]+$/.test(before) || PARAMETERS.test(rest);
  if (!isProperty && (isDeclared || /^\s*=>/.test(rest))) return siteOfKind('function head');
  if (OPENS_CALL.test(rest)) return { kind: 'callee', callee: word, isMethod: isProperty };
  if (isProperty) return siteOfKind('property');
  if (BEFORE_ITERABLE.test(before)) return siteOfKind('iterable');
  if (/^\d/.test(word)) return siteOfKind('literal');
  return siteOfKind(OPENS_MEMBER.test(rest) ? 'object' : 'name');
}

function siteOfPunctuation(before: string, after: string): Site {
  const code = before.trimEnd();
  const word = wordAtEnd(code);
  const isMethod = endsInDot(code.slice(0, code.length - word.length));
  const followsValue = word === '' ? ENDS_VALUE.test(code) : isMethod || !KEYWORDS.has(word);
  const opensFunction = PARAMETERS.test(after) && KEYWORDS.get(word) !== 'statement keyword';

  if (opensFunction && !isMethod) return siteOfKind('function head');
  if (followsValue && /^(?:\?\.)?[(`]/.test(after))
    return { kind: 'arguments', callee: word || null, isMethod };
  if (followsValue && /^(?:\?\.)?\[/.test(after)) return siteOfKind('index');
  if (/^\??\.(?![.\d])/.test(after)) return siteOfKind('dot');
  // Firefox points at the key of `a["b"]()`.
  if (code.endsWith('[') && QUOTED_METHOD.test(after)) return siteOfKind('callee');
  if (after.startsWith('...') || word === 'of' || code.endsWith('...'))
    return siteOfKind('iterable');
  if (/^[)\]][(.]/.test(after)) return siteOfKind('end of value');
  if (/^[})\],;:]/.test(after) || (followsValue && after.startsWith('{')))
    return siteOfKind('separator');
  if (/^[{(["'`]/.test(after)) return siteOfKind('literal');
  return siteOfKind(ASSIGNMENT.test(after) ? 'assignment' : 'operator');
}

/**
 * Classifies the token at a position from the characters around it. Parsing a bundle is too slow.
 */
export function siteAt(peek: Peek | null): Site {
  if (!peek) return siteOfKind('past the end');
  const [before, after] = [
    peek.before.slice(-CONTEXT_CHARACTERS),
    peek.after.slice(0, CONTEXT_CHARACTERS),
  ];
  const [character] = after;
  if (character === undefined || /\s/.test(character)) return siteOfKind('space');
  if (isWordCharacter(character) && isWordCharacter(before.at(-1)))
    return siteOfKind(after[1] === '(' ? 'end of value' : 'inside token');
  const word = wordAt(after, 0);
  if (word !== '') return siteOfWord(before, after, word);
  return isInsideOperator(before, after)
    ? siteOfKind('inside token')
    : siteOfPunctuation(before, after);
}

export function isCall({ kind }: Site): boolean {
  return kind === 'callee' || kind === 'arguments' || kind === 'new';
}
