import { RE2JS, RE2JSSyntaxException } from 're2js';
import { Failure } from '../failure';
import { LIMITS } from '../limits';
import type { TextMatch } from './find-in-text';

/** The text is searched in chunks of this size, so that no single step blocks for long. */
const CHUNK_CHARACTERS = 64 * 1024;
/** A slower search is aborted. A typical pattern is about ten times faster than this. */
const MIN_CHARACTERS_PER_MILLISECOND = 500;
const GRACE_MILLISECONDS = 1000;

/** Syntax that RE2 lacks: `(?=`, `(?!`, `(?<=`, `(?<!`, `\1` and `\k`. */
const LOOKAROUND_OR_BACKREFERENCE = /^(?:\(\?<?[=!]|\\[1-9k])/;

function tooSlow(): Failure {
  return new Failure('slow-pattern', 'That regular expression is too slow. Make it simpler.');
}

function explain(error: RE2JSSyntaxException): Failure {
  const text = LOOKAROUND_OR_BACKREFERENCE.test(error.getPattern() ?? '')
    ? 'Look-ahead, look-behind and back-references are not supported.'
    : `That is not a regular expression: ${error.getDescription()}.`;
  return new Failure('bad-query', text);
}

/** Uses RE2, which never backtracks. JavaScript's own engine takes exponential time on `(a+)+$`. */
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

/** Yields each accepted match, and null after each step that found none. */
export function* scanForPattern(
  text: string,
  pattern: RE2JS,
  from: number,
  accepts: (text: string, found: TextMatch) => boolean,
): Generator<TextMatch | null> {
  let elapsed = 0;
  for (let at = from; at < text.length; ) {
    // Include the previous character, so that `^` and `\b` work at the start of the chunk.
    const chunkStart = Math.max(at - 1, 0);
    const limit = at + CHUNK_CHARACTERS;
    const chunk = text.slice(chunkStart, limit + LIMITS.matchCharacters);
    // RE2 ends lines only at LF. Replacing CR with LF keeps all offsets, and lets `$` match before
    // a CR.
    const matcher = pattern.matcher(chunk.replaceAll('\r', '\n'));
    while (at < Math.min(limit, text.length)) {
      const began = Date.now();
      const isFound = matcher.find(at - chunkStart) && chunkStart + matcher.start() < limit;
      const found = isFound
        ? { start: chunkStart + matcher.start(), end: chunkStart + matcher.end() }
        : null;
      const isAccepted = found !== null && accepts(text, found);
      if (found) at = isAccepted ? found.end : found.start + 1;
      else at = limit;
      elapsed += Date.now() - began;
      const allowed = GRACE_MILLISECONDS + (at - from) / MIN_CHARACTERS_PER_MILLISECOND;
      if (elapsed > allowed) throw tooSlow();
      yield isAccepted ? found : null;
    }
  }
}
