import type { Peek } from './peek';
import { isWordCharacter, wordAt, wordAtEnd } from './tokens';

/** What kind of token a position points at. */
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
  /** What a loop or a spread takes its items from. */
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

export interface Site {
  readonly kind: SiteKind;
  /** For a call, the last word of what is called. */
  readonly callee: string | null;
  /** That word is a property. */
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

const REACH = 80;
/** After a name: `(`, `?.(`, a template, and TypeScript's `!(` and `<Cart>(`. */
const OPENS_CALL = /^[ \t]*(?:\?\.|!|<[\w$.,[\]| <>]*>)?[(`]/;
/** `(a,b){` of a function or a method, and `(a,b)=>`. */
const PARAMETERS = /^\([^()]*\)\s*(?:\{|=>)/;
/** Those of more than one character, the longest first. */
const LONG_OPERATOR =
  />>>=?|\.\.\.|[=!]==?|=>|(?:\*\*|<<|>>|&&|\|\||\?\?)=?|[-+*/%&|^<>]=|\+\+|--|\?\.(?!\d)/g;
const ASSIGNMENT = /^(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=(?![=>])/;

function plain(kind: SiteKind): Site {
  return { kind, callee: null, isMethod: false };
}

function endsInDot(code: string): boolean {
  return /(?<!\.)\.\s*$/.test(code);
}

function isInsideOperator(before: string, after: string): boolean {
  const lead = /[-+*/%&|^<>=!?.]*$/.exec(before.slice(-6))?.[0] ?? '';
  return [...(lead + after.slice(0, 4)).matchAll(LONG_OPERATOR)].some(
    ({ 0: operator, index }) => index < lead.length && index + operator.length > lead.length,
  );
}

function siteOfWord(before: string, after: string, word: string): Site {
  const rest = after.slice(word.length);
  const isProperty = endsInDot(before);
  const keyword = isProperty ? undefined : KEYWORDS.get(word);
  if (keyword) return plain(keyword);
  if (word === 'new' && !isProperty) {
    const callee = /^\s*(?:[\w$]+\.)*([\w$]+)/.exec(rest)?.[1] ?? null;
    return { kind: 'new', callee, isMethod: false };
  }
  const isDeclared = /\bfunction[\s*]+$/.test(before) || PARAMETERS.test(rest);
  if (!isProperty && (isDeclared || /^\s*=>/.test(rest))) return plain('function head');
  if (OPENS_CALL.test(rest)) return { kind: 'callee', callee: word, isMethod: isProperty };
  if (isProperty) return plain('property');
  if (/(?:\bof\s+|\.\.\.|\byield\s*\*\s*)$/.test(before)) return plain('iterable');
  if (/^\d/.test(word)) return plain('literal');
  return plain(/^!?\s*(?:\??\.|\[)/.test(rest) ? 'object' : 'name');
}

function siteOfPunctuation(before: string, after: string): Site {
  const code = before.trimEnd();
  const word = wordAtEnd(code);
  const isMethod = endsInDot(code.slice(0, code.length - word.length));
  const followsValue = word === '' ? /[)\]}"'`/]$/.test(code) : isMethod || !KEYWORDS.has(word);
  const opensFunction = PARAMETERS.test(after) && KEYWORDS.get(word) !== 'statement keyword';

  if (opensFunction && !isMethod) return plain('function head');
  if (followsValue && /^(?:\?\.)?[(`]/.test(after))
    return { kind: 'arguments', callee: word || null, isMethod };
  if (followsValue && /^(?:\?\.)?\[/.test(after)) return plain('index');
  if (/^\??\.(?![.\d])/.test(after)) return plain('dot');
  // Firefox points at the key of `a["b"]()`.
  if (code.endsWith('[') && /^(["'`])[^"'`]*\1\]\(/.test(after)) return plain('callee');
  if (after.startsWith('...') || word === 'of' || code.endsWith('...')) return plain('iterable');
  if (/^[)\]][(.]/.test(after)) return plain('end of value');
  if (/^[})\],;:]/.test(after) || (followsValue && after.startsWith('{')))
    return plain('separator');
  if (/^[{(["'`]/.test(after)) return plain('literal');
  return plain(ASSIGNMENT.test(after) ? 'assignment' : 'operator');
}

/** Tells the kind of token from the characters around it, since parsing a bundle is too slow. */
export function siteAt(peek: Peek | null): Site {
  if (!peek) return plain('past the end');
  const [before, after] = [peek.before.slice(-REACH), peek.after.slice(0, REACH)];
  const [character] = after;
  if (character === undefined || /\s/.test(character)) return plain('space');
  if (isWordCharacter(character) && isWordCharacter(before.at(-1)))
    return plain(after[1] === '(' ? 'end of value' : 'inside token');
  const word = wordAt(after, 0);
  if (word !== '') return siteOfWord(before, after, word);
  return isInsideOperator(before, after) ? plain('inside token') : siteOfPunctuation(before, after);
}

export function isCall({ kind }: Site): boolean {
  return kind === 'callee' || kind === 'arguments' || kind === 'new';
}
