import { nextMatch } from '../../base/text/pattern';

/** `\u00e9`, `\x1b`, `\033`, or a backslash and any other character. */
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(0[0-7]{2})|(.))/g;
const NAMED_ESCAPES = new Map([
  ['n', '\n'],
  ['r', '\r'],
  ['t', '\t'],
  ['e', '\x1b'],
]);

function decodeEscape(
  whole: string,
  unit?: string,
  byte?: string,
  octal?: string,
  letter = '',
): string {
  const hex = unit ?? byte;
  if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
  if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
  return NAMED_ESCAPES.get(letter) ?? (/["'`/\\]/.test(letter) ? letter : whole);
}

/** Undoes the backslash escapes that JSON, JavaScript, Python, Go and PHP have in common. */
function decodeEscapes(text: string): string {
  return text.includes('\\') ? text.replace(ESCAPE, decodeEscape) : text;
}

export interface StringLiteral {
  /** The text between the quotes, with its escapes not yet decoded. */
  readonly body: string;
  readonly end: number;
  readonly isClosed: boolean;
}

const QUOTE_OR_BREAK = /["'`\n]/g;

function isEscaped(text: string, index: number): boolean {
  let backslashes = 0;
  while (text[index - backslashes - 1] === '\\') backslashes++;
  return backslashes % 2 === 1;
}

/** The string that opens at `start`. One with no closing quote ends with its line. */
export function readStringLiteral(text: string, start: number): StringLiteral {
  let stop = nextMatch(QUOTE_OR_BREAK, text, start + 1);
  while (stop && stop[0] !== '\n') {
    if (stop[0] === text[start] && !isEscaped(text, stop.index)) {
      return { body: text.slice(start + 1, stop.index), end: stop.index + 1, isClosed: true };
    }
    stop = nextMatch(QUOTE_OR_BREAK, text, stop.index + 1);
  }
  const end = stop?.index ?? text.length;
  return { body: text.slice(start + 1, end), end, isClosed: false };
}

/**
 * Decodes a string. An unclosed one may have been cut off inside a number, so an ellipsis is added,
 * which stops that number from being read as a position.
 */
export function literalValue({ body, isClosed }: StringLiteral): string {
  const value = decodeEscapes(body);
  return !isClosed && body.includes('\\n') && /\d$/.test(value) ? `${value}…` : value;
}
