import { anyOf, nextMatch } from '../../base/text/pattern';
import { type Carrier, mapLines, mayHoldFrames, Splicer } from './carrier';
import { literalValue, readStringLiteral, type StringLiteral } from './string-literal';

/** A `\n` alone proves nothing, as in `C:\new`. One beside a frame does. */
const BREAK_BEFORE_FRAME =
  /\\n(?=(?:\s|\\{1,8}t){1,80}at |at |(?:\w{1,20} )?[^\s\\@]{0,200}@(?:\w{1,30}:|[[/]|\d+:\d|[\w.-]{1,100}:\d))/;
const BREAK_AFTER_FRAME = /(?<=:\d{1,10}\)?)\\{1,16}[rn]/;
const ESCAPED_JSON = /\{(?:\\{1,8}[nrt]| ){0,40}\\{1,16}"/;
const ESCAPED_COLOUR = /\\(?:u001[bB]|x1[bB]|033|e)\[\d/;
const ESCAPED_REPORT = anyOf([BREAK_BEFORE_FRAME, BREAK_AFTER_FRAME, ESCAPED_JSON, ESCAPED_COLOUR]);
/** An apostrophe inside a word opens nothing, but Python's `b'` and `u'` do. */
const OPENING_QUOTE = /(?<=(?:^|[\s=:([{,>])[bu]?)["']/gm;

function hasEscapes(text: string): boolean {
  return text.includes('\\') && ESCAPED_REPORT.test(text);
}

/** `\n`, `\"`, `\u00e9`, `\x1b` and the like. */
const KNOWN_ESCAPE = /\\(?:[\\"'/nrte0]|u[\da-fA-F]{4}|x[\da-fA-F]{2})/g;

/** A drive, or a backslash that starts no escape, shows a Windows path that was never escaped. */
function hasPlainBackslashes(text: string): boolean {
  if (/\b[A-Z]:\\(?!\\)/.test(text)) return true;
  return text.replace(KNOWN_ESCAPE, '').includes('\\');
}

function isEscapedText(text: string, { body, end, isClosed }: StringLiteral): boolean {
  if (!body.includes('\\') || !mayHoldFrames(body) || hasPlainBackslashes(body)) return false;
  // A quote that nothing closes, or that a word follows, may be an apostrophe.
  return isClosed ? !/\w/.test(text.charAt(end)) : hasEscapes(body);
}

/** A string outside any record: logfmt's `stack="…"`, a `repr`, or a value copied from a console. */
export const readEscapedStrings: Carrier = (text, readInner) => {
  if (!text.includes('\\')) return null;
  const splicer = new Splicer(text);
  let quote = nextMatch(OPENING_QUOTE, text, 0);
  while (quote) {
    const literal = readStringLiteral(text, quote.index);
    const value = isEscapedText(text, literal) ? literalValue(literal) : null;
    const report = value === null ? null : readInner(value);
    const [trace] = report?.traces ?? [];
    if (report && trace) {
      // One frame alone is a line of a trace that goes on in the next string.
      const isOneLine = report.traces.length === 1 && trace.frames.length === 1 && !trace.message;
      splicer.replace(quote.index, literal.end, isOneLine ? `"${value}"` : report);
    }
    quote = nextMatch(OPENING_QUOTE, text, literal.end);
  }
  return splicer.finish();
};

const BREAKS_BY_FRAMES = anyOf([/\\r(?=\\n)/, BREAK_BEFORE_FRAME, BREAK_AFTER_FRAME], 'g');

function decodeLine(line: string): string {
  if (!hasEscapes(line)) return line;
  if (hasPlainBackslashes(line)) return line.replace(BREAKS_BY_FRAMES, '\n');
  const isInsideString = (line.match(/(?<!\\)"/g)?.length ?? 0) % 2 === 1;
  return literalValue({ body: line, end: line.length, isClosed: !isInsideString });
}

/** Escapes with no quotes around them: a string's inside, or a logger that flattens lines. */
export function decodeBareEscapes(text: string): string {
  return hasEscapes(text) ? mapLines(text, decodeLine) : text;
}
