import { sequence } from '../../base/text/pattern';
import { type Carrier, Splicer } from './carrier';

// Encodings that get a trace through something that takes one line, or only ASCII.

const LINE_BREAK_MARK = /(?:#015|␍)?(?:#012|[↵⏎␊␤]\n?)/g;

/** Syslog's `#012`, and the glyphs with which consoles show a line break inside a string. */
export function decodeLineBreakMarks(text: string): string {
  if (!/#012(?![\da-f]{3}\b(?!@))|[↵⏎␊␤]/.test(text)) return text;
  return text.replace(LINE_BREAK_MARK, '\n').replaceAll('#011', '\t');
}

const utf8 = new TextDecoder();

/** Decodes a run such as `%C3%A9` or `=C3=A9`. Unlike `decodeURIComponent`, it survives a cut. */
function decodeBytes(run: string): string {
  const digitPairs = run.slice(1).split(run.charAt(0));
  return utf8.decode(Uint8Array.from(digitPairs, (pair) => Number.parseInt(pair, 16)));
}

const PARAMETER_NAME = /(?:[^\s"&%=]{1,200}=)?/;
/** A value in a query string or a form's body, or a whole word. An entity's `&` ends neither. */
const PARAMETER = sequence([PARAMETER_NAME, /([^\s"&]+(?:&#\w{1,8};[^\s"&]*){0,100})/], 'g');
const ENCODED_POSITION = /%(?:25){0,3}3A(?:%(?:25){0,3}20|\+)?\d/i;
/** `encodeURI` leaves colons alone. The `%20` in a frame's own URL is neither of these. */
const ENCODED_LAYOUT = /%0A|%20at%20/i;

function isEncoded(value: string): boolean {
  return (
    ENCODED_LAYOUT.test(value) ||
    (ENCODED_POSITION.test(value) && !/:\d+\)?$/.test(value.slice(-12)))
  );
}

/** `%C3%A9`. A character may take several bytes, so a run is decoded together. */
const PERCENT_BYTES = /(?:%[\da-f]{2}){1,999}/gi;

/** A trace in a query string or a form's body. */
export const readPercentEncoded: Carrier = (text, readInner) => {
  if (!text.includes('%') || !(ENCODED_LAYOUT.test(text) || ENCODED_POSITION.test(text)))
    return null;
  const splicer = new Splicer(text);
  for (const { 0: parameter, 1: value = '', index } of text.matchAll(PARAMETER)) {
    if (!isEncoded(value)) continue;
    const spaced = value.includes('%20') ? value : value.replaceAll('+', ' ');
    const report = readInner(spaced.replace(PERCENT_BYTES, decodeBytes));
    const end = index + parameter.length;
    if (report.traces.length > 0) splicer.replace(end - value.length, end, report);
  }
  return splicer.finish();
};

const LINE_TOO_LONG_FOR_MAIL = /^[^\n]{79}/m;
/** `=C3=A9` */
const QUOTED_PRINTABLE_BYTES = /(?:=[\dA-F]{2}){1,999}/g;

/** The source of a mail, known by its header or by lines that `=` breaks at the usual width. */
export function decodeQuotedPrintable(text: string): string {
  if (!text.includes('=\n')) return text;
  if (!/^[^\n]{72,75}(?<!=)=\n(?!\n)|: quoted-printable/im.test(text)) return text;
  if (LINE_TOO_LONG_FOR_MAIL.test(text) && !/: quoted-printable/i.test(text)) return text;
  return text.replaceAll('=\n', '').replace(QUOTED_PRINTABLE_BYTES, decodeBytes);
}
