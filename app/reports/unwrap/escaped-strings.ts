import { anyOf, nextMatch } from '../../base/text/pattern';
import { NUMBER, regex } from '../grammar';
import { withRowTime } from '../time/row-time';
import { literalValue, readStringLiteral, type StringLiteral } from './string-literal';
import { mapLines, mayHoldTrace, Splicer, type Unwrapper } from './unwrapper';

/** `at `, perhaps indented with spaces or escaped tabs. */
const AT_FRAME_START = /(?:\s|\\{1,8}t){1,80}at |at /;
/** `total@https:`, `map@[`, `total@1:2` or `global code@app.js:1`. */
const AT_SIGN_FRAME_START =
  /(?:\w{1,20} )?[^\s\\@]{0,200}@(?:\w{1,30}:|[[/]|\d+:\d|[\w.-]{1,100}:\d)/;
/** A `\n` may be part of a path such as `C:\new`, so it counts as a line break only beside a frame. */
const BREAK_BEFORE_FRAME = regex`\\n(?=${AT_FRAME_START}|${AT_SIGN_FRAME_START})`;
/** The `\n` of `:12)\n`. Each further round of escaping doubles the backslashes. */
const BREAK_AFTER_FRAME = regex`(?<=:${NUMBER}\)?)\\{1,16}[rn]`;
/** `{\"` or `{\n  \"` */
const ESCAPED_JSON = /\{(?:\\{1,8}[nrt]| ){0,40}\\{1,16}"/;
/** `\u001b[3` */
const ESCAPED_COLOUR = /\\(?:u001[bB]|x1[bB]|033|e)\[\d/;
const ESCAPED_REPORT = anyOf([BREAK_BEFORE_FRAME, BREAK_AFTER_FRAME, ESCAPED_JSON, ESCAPED_COLOUR]);
/**
 * A quote that opens a string, also after Python's `b` or `u`. An apostrophe in a word does not.
 */
const OPENING_QUOTE = /(?<=(?:^|[\s=:([{,>])[bu]?)["']/gm;

function hasEscapes(text: string): boolean {
  return text.includes('\\') && ESCAPED_REPORT.test(text);
}

/** `\n`, `\"`, `\u00e9`, `\x1b` and the like. */
const KNOWN_ESCAPE = /\\(?:[\\"'/nrte0]|u[\da-fA-F]{4}|x[\da-fA-F]{2})/g;
/** `C:\` with a single backslash. */
const UNESCAPED_DRIVE = /\b[A-Z]:\\(?!\\)/;

/** Whether a text holds a Windows path that was never escaped, so that it must not be decoded. */
function hasPlainBackslashes(text: string): boolean {
  if (UNESCAPED_DRIVE.test(text)) return true;
  return text.replace(KNOWN_ESCAPE, '').includes('\\');
}

function isEscapedText(text: string, { body, end, isClosed }: StringLiteral): boolean {
  if (!body.includes('\\') || !mayHoldTrace(body) || hasPlainBackslashes(body)) return false;
  // A quote that nothing closes, or that a word follows, may be an apostrophe.
  return isClosed ? !/\w/.test(text.charAt(end)) : hasEscapes(body);
}

/** A string outside any record: logfmt's `stack="…"`, a `repr`, or a value copied from a console. */
export const readEscapedStrings: Unwrapper = (text, parseInner, options) => {
  if (!text.includes('\\')) return null;
  const splicer = new Splicer(text);
  let quote = nextMatch(OPENING_QUOTE, text, 0);
  while (quote) {
    const literal = readStringLiteral(text, quote.index);
    const value = isEscapedText(text, literal) ? literalValue(literal) : null;
    const report = value === null ? null : parseInner(value);
    const [trace] = report?.traces ?? [];
    if (report && trace) {
      // A string with one frame and no message is one line of a trace that continues in the next
      // string. It is left as text, so that the lines are parsed together.
      const isOneLine = report.traces.length === 1 && trace.frames.length === 1 && !trace.message;
      const timed = options?.withTimes
        ? withRowTime(report, text, quote.index, literal.end)
        : report;
      splicer.replace(quote.index, literal.end, isOneLine ? `"${value}"` : timed);
    }
    quote = nextMatch(OPENING_QUOTE, text, literal.end);
  }
  return splicer.finish();
};

const BREAKS_BY_FRAMES = anyOf([/\\r(?=\\n)/, BREAK_BEFORE_FRAME, BREAK_AFTER_FRAME], 'g');
const UNESCAPED_QUOTE = /(?<!\\)"/g;

function decodeLine(line: string): string {
  if (!hasEscapes(line)) return line;
  if (hasPlainBackslashes(line)) return line.replace(BREAKS_BY_FRAMES, '\n');
  const isInsideString = (line.match(UNESCAPED_QUOTE)?.length ?? 0) % 2 === 1;
  return literalValue({ body: line, end: line.length, isClosed: !isInsideString });
}

/**
 * Decodes escapes outside quotes: the inside of a string, or a log that keeps each entry on one
 * line.
 */
export function decodeBareEscapes(text: string): string {
  return hasEscapes(text) ? mapLines(text, decodeLine) : text;
}
