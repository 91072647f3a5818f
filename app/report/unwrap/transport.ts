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

/** An encoded line break, `at` or record. The `%20` in a frame's own URL is none of these. */
const ENCODED_REPORT =
  /%(?:25){0,3}(?:0A|5Cn|7B%(?:25){0,3}22)|(?:%20|\+)at(?:%20|\+)|%40https?%3A/i;

function decodeParameter(parameter: string): string {
  if (!ENCODED_REPORT.test(parameter)) return parameter;
  const spaced = parameter.includes('%20') ? parameter : parameter.replaceAll('+', ' ');
  const decoded = spaced.replace(/(?:%[\da-f]{2}){1,999}/gi, decodeBytes);
  const name = /^[^%=+]{1,200}=/.exec(parameter)?.[0];
  return name ? `${name}\n${decoded.slice(name.length)}\n` : decoded;
}

function decodeWord(word: string): string {
  // A frame's URL may hold an encoded record of its own.
  const isPlace = /:\/\//.test(word) && /:\d{1,10}\W{0,3}$/.test(word) && !/%0A/i.test(word);
  if (isPlace || !ENCODED_REPORT.test(word)) return word;
  if (!/(?::|%(?:25){0,3}3A)\d/i.test(word)) return word;
  return word.split('&').map(decodeParameter).join('&');
}

/** A trace in a query string or a form's body. */
export function decodePercents(text: string): string {
  return text.includes('%') && ENCODED_REPORT.test(text) ? text.replace(/\S+/g, decodeWord) : text;
}

/** The source of a mail, known by its header or by lines that `=` breaks at the usual width. */
export function decodeQuotedPrintable(text: string): string {
  if (!text.includes('=\n')) return text;
  if (!/^[^\n]{72,75}(?<!=)=\n(?!\n)|: quoted-printable/im.test(text)) return text;
  if (/^[^\n]{79}/m.test(text) && !/: quoted-printable/i.test(text)) return text;
  return text.replaceAll('=\n', '').replace(/(?:=[\dA-F]{2}){1,999}/g, decodeBytes);
}
