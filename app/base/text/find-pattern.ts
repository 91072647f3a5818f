import { RE2JS, RE2JSSyntaxException } from 're2js';
import { Failure } from '../failure';
import { LIMITS } from '../limits';
import type { Found } from './find-in-text';

/** A pattern runs on one stretch of text at a time, so that no single step is long. */
const STRETCH = 64 * 1024;
/** A usual pattern is some ten times as fast as this. */
const MIN_CHARACTERS_A_MILLISECOND = 500;
const GRACE_MILLISECONDS = 1000;

const UNSUPPORTED = /^(?:\(\?<?[=!]|\\[1-9k])/;

function tooSlow(): Failure {
  return new Failure('slow-pattern', 'That regular expression is too slow. Make it simpler.');
}

function explain(error: RE2JSSyntaxException): Failure {
  const text = UNSUPPORTED.test(error.getPattern() ?? '')
    ? 'Look-ahead, look-behind and back-references are not supported.'
    : `That is not a regular expression: ${error.getDescription()}.`;
  return new Failure('bad-query', text);
}

/** RE2 never backtracks. JavaScript's own engine can take years over `(a+)+$`. */
export function compilePattern(source: string, matchCase: boolean): RE2JS {
  const flags = RE2JS.MULTILINE | (matchCase ? 0 : RE2JS.CASE_INSENSITIVE);
  try {
    const pattern = RE2JS.compile(RE2JS.translateRegExp(source), flags);
    if (pattern.programSize() > LIMITS.patternSteps) throw tooSlow();
    return pattern;
  } catch (error) {
    throw error instanceof RE2JSSyntaxException ? explain(error) : error;
  }
}

/** Gives each accepted match, and a null after each other step. */
export function* scanForPattern(
  text: string,
  pattern: RE2JS,
  from: number,
  accepts: (text: string, found: Found) => boolean,
): Generator<Found | null> {
  let spent = 0;
  for (let at = from; at < text.length; ) {
    // One character of context lets `^` and `\b` tell where they are.
    const base = Math.max(at - 1, 0);
    const limit = at + STRETCH;
    const stretch = text.slice(base, limit + LIMITS.matchCharacters);
    // RE2 ends lines at LF alone. The swap keeps every offset, and lets `$` match before a CR.
    const matcher = pattern.matcher(stretch.replaceAll('\r', '\n'));
    while (at < Math.min(limit, text.length)) {
      const began = Date.now();
      const isFound = matcher.find(at - base) && base + matcher.start() < limit;
      const found = isFound ? { start: base + matcher.start(), end: base + matcher.end() } : null;
      const isAccepted = found !== null && accepts(text, found);
      if (found) at = isAccepted ? found.end : found.start + 1;
      else at = limit;
      spent += Date.now() - began;
      if (spent > GRACE_MILLISECONDS + (at - from) / MIN_CHARACTERS_A_MILLISECOND) throw tooSlow();
      yield isAccepted ? found : null;
    }
  }
}
