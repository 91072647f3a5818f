import { anyOf, nextMatch } from '../pattern';
import { type Carrier, mapLines, Splicer } from './carrier';
import { decodeEscapes, literalValue, readStringLiteral } from './string-literal';

/** A `\n` alone proves nothing, as in `C:\new`. One beside a frame does. */
const BREAK_BEFORE_FRAME =
  /\\n(?=(?:\s|\\{1,8}t){1,80}at |at |[^\s\\@]{0,200}@(?:\w{2,30}:|\[|\d+:\d))/;
const BREAK_AFTER_FRAME = /(?<=:\d{1,10}\)?)\\{1,16}[rn]/;
const ESCAPED_JSON = /\{(?:\\{1,8}[nrt]| ){0,40}\\{1,16}"/;
const ESCAPED_COLOUR = /\\(?:u001[bB]|x1[bB]|033|e)\[\d/;
const ESCAPED_REPORT = anyOf([BREAK_BEFORE_FRAME, BREAK_AFTER_FRAME, ESCAPED_JSON, ESCAPED_COLOUR]);

/** An apostrophe inside a word opens nothing, but Python's `b'` and `u'` do. */
const OPENING_QUOTE = /(?<=(?:^|[\s=:([{,>])[bu]?)["']/gm;

function hasEscapes(text: string): boolean {
  return text.includes('\\') && ESCAPED_REPORT.test(text);
}

/** A string outside any record: logfmt's `stack="…"`, a `repr`, or a value copied from a console. */
export const readEscapedStrings: Carrier = (text, readInner) => {
  if (!hasEscapes(text)) return null;
  const splicer = new Splicer(text);
  let quote = nextMatch(OPENING_QUOTE, text, 0);
  while (quote) {
    const literal = readStringLiteral(text, quote.index);
    const isWhole = literal.isClosed ? !/\w/.test(text.charAt(literal.end)) : true;
    if (isWhole && hasEscapes(literal.body)) {
      const report = readInner(literalValue(literal));
      if (report.traces.length > 0) splicer.replace(quote.index, literal.end, report);
    }
    quote = nextMatch(OPENING_QUOTE, text, literal.end);
  }
  return splicer.finish();
};

/** A backslash that starts no escape, once those that do are gone, belongs to a Windows path. */
function hasPlainBackslashes(line: string): boolean {
  return line.replace(/\\(?:[\\"'/nrte0]|u[\da-f]{4}|x[\da-f]{2})/gi, '').includes('\\');
}

const BREAKS_BY_FRAMES = anyOf([/\\r(?=\\n)/, BREAK_BEFORE_FRAME, BREAK_AFTER_FRAME], 'g');

/** Escapes with no quotes around them: a string's inside, or a logger that flattens lines. */
export function decodeBareEscapes(text: string): string {
  if (!hasEscapes(text)) return text;
  return mapLines(text, (line) => {
    if (!hasEscapes(line)) return line;
    return hasPlainBackslashes(line) ? line.replace(BREAKS_BY_FRAMES, '\n') : decodeEscapes(line);
  });
}
