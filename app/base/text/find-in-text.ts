import { Failure } from '../failure';
import { LIMITS } from '../limits';
import { compilePattern, scanForPattern } from './find-pattern';
import { escapePattern } from './pattern';

/** What to look for in a text. */
export interface Query {
  readonly text: string;
  readonly matchCase: boolean;
  readonly wholeWord: boolean;
  /** `text` is a regular expression. */
  readonly isPattern: boolean;
}

/** Offsets in a text: from `start` up to, and not including, `end`. Never empty. */
export interface TextMatch {
  readonly start: number;
  readonly end: number;
}

/**
 * Yields each match from an offset on. It also yields null at times, so that the caller can pause.
 */
export type Scanner = (text: string, from?: number) => Generator<TextMatch | null>;

const WORD_CHARACTER = /[\p{L}\p{N}_$]/u;

function splitsWord(text: string, offset: number): boolean {
  return WORD_CHARACTER.test(text.charAt(offset - 1)) && WORD_CHARACTER.test(text.charAt(offset));
}

function isWholeWord(text: string, { start, end }: TextMatch): boolean {
  return !splitsWord(text, start) && !splitsWord(text, end);
}

/** Compiles a query once for use on many texts. Throws a `Failure` if the query is invalid. */
export function compileQuery({ text: wanted, matchCase, wholeWord, isPattern }: Query): Scanner {
  if (wanted.length > LIMITS.queryCharacters)
    throw new Failure('bad-query', `Search for at most ${LIMITS.queryCharacters} characters.`);
  const accepts = (text: string, found: TextMatch): boolean =>
    found.end > found.start && (!wholeWord || isWholeWord(text, found));
  if (isPattern && wanted !== '') {
    const pattern = compilePattern(wanted, matchCase);
    return (text, from = 0) => scanForPattern(text, pattern, from, accepts);
  }
  return function* scanForLiteral(text, from = 0) {
    if (wanted === '') return;
    const literal = new RegExp(escapePattern(wanted), matchCase ? 'g' : 'gi');
    literal.lastIndex = from;
    for (let match = literal.exec(text); match; match = literal.exec(text)) {
      const found = { start: match.index, end: literal.lastIndex };
      if (accepts(text, found)) yield found;
      else literal.lastIndex = found.start + 1;
    }
  };
}
