import { Failure } from '../../base/failure';
import { formatCount } from '../../base/wording/quantities';

// Finds where JSON values start and end without building them.

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/**
 * The start of a string is scanned in a loop, because one `indexOf` costs as much as this many
 * bytes.
 */
const SHORT_STRING = 24;

export function syntaxFailure(bytes: Uint8Array, at: number, expected: string): Failure {
  const byte = bytes[at];
  if (byte === undefined) {
    const size = formatCount(bytes.length);
    return new Failure(
      'truncated-json',
      `It is cut off after ${size} bytes, in the middle of its JSON. Copy or download it again.`,
    );
  }
  const found = JSON.stringify(String.fromCharCode(byte));
  return new Failure(
    'invalid-json',
    `It is not valid JSON: expected ${expected} at byte ${formatCount(at + 1)}, found ${found}.`,
  );
}

function isSpace(byte: number | undefined): boolean {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09;
}

export function skipSpace(bytes: Uint8Array, from: number): number {
  let at = from;
  while (isSpace(bytes[at])) at++;
  return at;
}

/** The offset after a string's closing quote, or -1. `from` must not be inside an escape. */
export function endOfString(bytes: Uint8Array, from: number): number {
  let at = from;
  for (;;) {
    const stop = at + SHORT_STRING;
    while (at < stop) {
      const byte = bytes[at];
      if (byte === QUOTE) return at + 1;
      at += byte === BACKSLASH ? 2 : 1;
    }
    const quote = bytes.indexOf(QUOTE, at);
    if (quote === -1) return -1;
    if (!isEscaped(bytes, quote)) return quote + 1;
    at = quote + 1;
  }
}

export function isEscaped(bytes: Uint8Array, at: number): boolean {
  let backslashes = 0;
  while (bytes[at - 1 - backslashes] === BACKSLASH) backslashes++;
  return backslashes % 2 === 1;
}

function skipString(bytes: Uint8Array, start: number): number {
  const end = endOfString(bytes, start + 1);
  if (end === -1) throw syntaxFailure(bytes, bytes.length, 'a quote');
  return end;
}

/**
 * A fast way to skip `names`, which may hold a million short strings. If the first `]` follows a
 * word character and a quote, as in `"abc"]`, that quote closes a string, so the `]` closes a list.
 * If no other `[` comes before it, it closes this list. Otherwise returns null.
 */
function endOfFlatList(bytes: Uint8Array, start: number): number | null {
  const close = bytes.indexOf(CLOSE_BRACKET, start);
  let quote = close - 1;
  while (isSpace(bytes[quote])) quote--;
  const endsWord =
    bytes[quote] === QUOTE && /[\w$]/.test(String.fromCharCode(bytes[quote - 1] ?? 0));
  return endsWord && !bytes.subarray(start + 1, close).includes(OPEN_BRACKET) ? close + 1 : null;
}

function skipNested(bytes: Uint8Array, start: number): number {
  let depth = 0;
  let at = start;
  while (at < bytes.length) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      at = skipString(bytes, at);
      continue;
    }
    at++;
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) depth++;
    else if ((byte === CLOSE_BRACE || byte === CLOSE_BRACKET) && --depth === 0) return at;
  }
  throw syntaxFailure(bytes, bytes.length, 'a closing bracket');
}

function endsLiteral(byte: number | undefined): boolean {
  const closes = byte === CLOSE_BRACE || byte === CLOSE_BRACKET;
  return byte === undefined || byte === COMMA || closes || isSpace(byte);
}

/** The offset just after the value that starts at `start`. */
export function skipValue(bytes: Uint8Array, start: number): number {
  const first = bytes[start];
  if (first === QUOTE) return skipString(bytes, start);
  if (first === OPEN_BRACKET) return endOfFlatList(bytes, start) ?? skipNested(bytes, start);
  if (first === OPEN_BRACE) return skipNested(bytes, start);
  let at = start;
  while (!endsLiteral(bytes[at])) at++;
  if (at === start) throw syntaxFailure(bytes, at, 'a value');
  return at;
}

/**
 * Walks the entries of the array or object at `start`, and returns the offset after it. `skipEntry`
 * takes the start of an entry and returns its end.
 */
export function skipEntries(
  bytes: Uint8Array,
  start: number,
  skipEntry: (start: number) => number,
): number {
  const close = bytes[start] === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  let at = skipSpace(bytes, start + 1);
  if (bytes[at] === close) return at + 1;
  for (;;) {
    at = skipSpace(bytes, skipEntry(at));
    if (bytes[at] === close) return at + 1;
    if (bytes[at] !== COMMA) throw syntaxFailure(bytes, at, 'a comma');
    at = skipSpace(bytes, at + 1);
  }
}
