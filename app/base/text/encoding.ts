import { LIMITS } from '../limits';
import { tooLarge } from '../too-large';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export function decodeUtf8(bytes: Uint8Array): string {
  if (bytes.length > LIMITS.textBytes) throw tooLarge('A text', LIMITS.textBytes);
  return utf8.decode(bytes);
}

export function encodeUtf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/**
 * Detects UTF-16 from its byte-order mark, or from the zero byte in each of two leading ASCII
 * characters.
 */
export function detectUtf16([a, b, c, d]: Uint8Array): string | null {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return null;
}

export function isUtf16(bytes: Uint8Array): boolean {
  return detectUtf16(bytes) !== null;
}

/**
 * A file's content as UTF-8 with no byte-order mark. Content that is already UTF-8 is not copied.
 */
export function toUtf8(bytes: Uint8Array): Uint8Array {
  const utf16 = detectUtf16(bytes);
  if (utf16) return encodeUtf8(new TextDecoder(utf16).decode(bytes));
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return hasMark ? bytes.subarray(3) : bytes;
}

export function decodeText(bytes: Uint8Array): string {
  return decodeUtf8(toUtf8(bytes));
}
