import { sequence } from '../../base/text/pattern';
import { Splicer, type Unwrapper } from './unwrapper';

// Encodings for channels that carry only one line, or only ASCII.

/** `#012` or `↵`, with the mark for a carriage return if there is one. */
const LINE_BREAK_MARK = /(?:#015|␍)?(?:#012|[↵⏎␊␤]\n?)/g;
/** A colour such as `#012abc` does not count. */
const HAS_LINE_BREAK_MARK = /#012(?![\da-f]{3}\b(?!@))|[↵⏎␊␤]/;

/** Syslog's `#012`, and the glyphs with which consoles show a line break inside a string. */
export function decodeLineBreakMarks(text: string): string {
  if (!HAS_LINE_BREAK_MARK.test(text)) return text;
  return text.replace(LINE_BREAK_MARK, '\n').replaceAll('#011', '\t');
}

const utf8 = new TextDecoder();

/**
 * Decodes bytes such as `%C3%A9` or `=C3=A9`. Unlike `decodeURIComponent`, it accepts a cut-off
 * character.
 */
function decodeBytes(run: string): string {
  const digitPairs = run.slice(1).split(run.charAt(0));
  return utf8.decode(Uint8Array.from(digitPairs, (pair) => Number.parseInt(pair, 16)));
}

const PARAMETER_NAME = /(?:[^\s"&%=]{1,200}=)?/;
/**
 * A value in a query string or form, or a whole word. The `&` of an HTML entity does not end it.
 */
const PARAMETER = sequence([PARAMETER_NAME, /([^\s"&]+(?:&#\w{1,8};[^\s"&]*){0,100})/], 'g');
/** `%3A1`, an encoded colon before a number. Each further round of encoding adds a `25`. */
const ENCODED_POSITION = /%(?:25){0,3}3A(?:%(?:25){0,3}20|\+)?\d/i;
/**
 * An encoded line break or ` at `, for `encodeURI`, which leaves colons alone. A `%20` in a frame's
 * own URL does not match.
 */
const ENCODED_LAYOUT = /%0A|%20at%20/i;

const ENDS_IN_PLAIN_POSITION = /:\d+\)?$/;
const MAX_NUMBER_LENGTH = 12;

function isEncoded(value: string): boolean {
  if (ENCODED_LAYOUT.test(value)) return true;
  // A value that ends in a plain `:12` is a frame's URL, which may have `%3A1` in its query.
  return (
    ENCODED_POSITION.test(value) && !ENDS_IN_PLAIN_POSITION.test(value.slice(-MAX_NUMBER_LENGTH))
  );
}

/** `%C3%A9`. A character may take several bytes, so a run is decoded together. */
const PERCENT_BYTES = /(?:%[\da-f]{2}){1,999}/gi;

/** A trace in a query string or a form's body. */
export const readPercentEncoded: Unwrapper = (text, parseInner) => {
  if (!text.includes('%') || !(ENCODED_LAYOUT.test(text) || ENCODED_POSITION.test(text)))
    return null;
  const splicer = new Splicer(text);
  for (const { 0: parameter, 1: value = '', index } of text.matchAll(PARAMETER)) {
    if (!isEncoded(value)) continue;
    const spaced = value.includes('%20') ? value : value.replaceAll('+', ' ');
    const report = parseInner(spaced.replace(PERCENT_BYTES, decodeBytes));
    const end = index + parameter.length;
    if (report.traces.length > 0) splicer.replace(end - value.length, end, report);
  }
  return splicer.finish();
};

const LINE_TOO_LONG_FOR_MAIL = /^[^\n]{79}/m;
/** `=C3=A9` */
const QUOTED_PRINTABLE_BYTES = /(?:=[\dA-F]{2}){1,999}/g;
/** A line of the usual width that ends in one `=`. */
const SOFT_LINE_BREAK = /^[^\n]{72,75}(?<!=)=\n(?!\n)/m;
const ENCODING_HEADER = /: quoted-printable/i;

/** Decodes the source of an email, which is recognised by its header or by its soft line breaks. */
export function decodeQuotedPrintable(text: string): string {
  if (!text.includes('=\n')) return text;
  const hasMailLayout = SOFT_LINE_BREAK.test(text) && !LINE_TOO_LONG_FOR_MAIL.test(text);
  if (!hasMailLayout && !ENCODING_HEADER.test(text)) return text;
  return text.replaceAll('=\n', '').replace(QUOTED_PRINTABLE_BYTES, decodeBytes);
}
