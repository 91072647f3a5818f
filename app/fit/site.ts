import type { Peek } from '../text/peek';
import { isWordCharacter, wordAt } from '../text/tokens';

/**
 * What kind of code a position points at. An `access` may run a getter, a setter or an iterator.
 * `structure` is a bracket or separator, which runs nothing.
 */
export type SiteKind = 'call' | 'access' | 'word' | 'operator' | 'structure' | 'nothing';

export interface Site {
  readonly kind: SiteKind;
  /** For a call, the last word of what is called. */
  readonly callee: string | null;
}

const CALLS_BY_ITSELF = new Set(['new', 'await', 'yield', 'super']);
const NEVER_CALLED = new Set([
  'if',
  'for',
  'while',
  'switch',
  'catch',
  'function',
  'return',
  'async',
]);
const OPENS_CALL = /^[ \t]*(?:\?\.|!|<[\w$.,[\]| ]*>)?[(`]/;

function wordBefore(before: string): string {
  return /#?[\p{ID_Continue}$]*$/u.exec(before.slice(-80))?.[0] ?? '';
}

function siteOfWord({ before, after }: Peek, word: string): Site {
  const rest = after.slice(word.length, word.length + 80);
  if (word === 'new')
    return { kind: 'call', callee: /^\s*(?:[\w$]+\.)*([\w$]+)/.exec(rest)?.[1] ?? null };
  if (CALLS_BY_ITSELF.has(word)) return { kind: 'call', callee: null };
  const isDeclared = /\bfunction[\s*]+$/.test(before.slice(-12));
  if (OPENS_CALL.test(rest) && !NEVER_CALLED.has(word) && !isDeclared)
    return { kind: 'call', callee: word };
  const isProperty = before.endsWith('.');
  const iterates =
    word === 'for' || word === 'of' || /^\s+of\b/.test(rest) || /\bof\s+$/.test(before.slice(-8));
  return {
    kind: isProperty || iterates || /^[?!]?[.[]/.test(rest) ? 'access' : 'word',
    callee: null,
  };
}

function siteOfPunctuation({ before, after }: Peek): Site {
  const callee = wordBefore(before);
  const followsValue = callee === '' ? /[)\]}]$/.test(before.slice(-1)) : !NEVER_CALLED.has(callee);
  if (followsValue && /^(?:\?\.)?[(`]/.test(after)) return { kind: 'call', callee: callee || null };
  // Firefox points at the key of `a["b"]()`.
  if (before.endsWith('[') && /^(["'`])[^"'`]*\1\]\(/.test(after))
    return { kind: 'call', callee: null };
  // V8 points at an arrow function whose parameters cannot be taken apart.
  if (/^\([[{][^()]*\)\s*=>/.test(after)) return { kind: 'access', callee: null };
  // Safari sometimes points one short of the `(` or the dot.
  if (/^[)\]][(.]/.test(after) || (followsValue && /^(?:\??[.[]|=(?![=>]))/.test(after)))
    return { kind: 'access', callee: null };
  return { kind: /^[{}()\],;:]/.test(after) ? 'structure' : 'operator', callee: null };
}

/**
 * Engines differ in where they point. For `a.b(c)` V8 gives `b` and Safari the `(`; for `a.b` V8
 * gives `b`, Safari the dot and Firefox `a`. Each of those counts.
 */
export function siteAt(peek: Peek | null): Site {
  const [character] = peek?.after ?? '';
  if (!peek || character === undefined || /\s/.test(character))
    return { kind: 'nothing', callee: null };
  if (isWordCharacter(character) && isWordCharacter(peek.before.at(-1))) {
    // As above, in Safari.
    return { kind: peek.after[1] === '(' ? 'word' : 'nothing', callee: null };
  }
  const word = wordAt(peek.after, 0);
  return word === '' ? siteOfPunctuation(peek) : siteOfWord(peek, word);
}
