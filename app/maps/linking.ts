import { Failure } from '../base/failure';
import { encodeUtf8 } from '../base/text/encoding';
import { decodePercents } from '../base/text/paths';

const TRAILING_TRIVIA =
  /^(?:\s|\/\/[^\r\n\u2028\u2029]*(?![^\r\n\u2028\u2029])|\/\*(?:[^*]|\*(?!\/))*\*\/)*$/;
const LINK = 'sourceMappingURL=';
const MAX_TRAILER_LENGTH = 16 * 1024;

/**
 * The URL in a file's last `sourceMappingURL` comment, in the style of JavaScript or CSS.
 * One that code follows does not count, since it may be inside a string.
 */
export function findMapUrl(text: string): string | null {
  const at = text.lastIndexOf(LINK);
  if (at === -1) return null;
  const opening = /\/([/*])[#@][ \t]*$/.exec(text.slice(Math.max(at - 16, 0), at));
  if (!opening) return null;

  const rest = text.slice(at + LINK.length);
  const isBlock = opening[1] === '*';
  const end = rest.search(isBlock ? /\*\// : /[\r\n\u2028\u2029]|$/);
  if (end === -1) return null;
  const value = rest.slice(0, end).trim();
  const trailer = rest.slice(isBlock ? end + 2 : end);
  if (trailer.length > MAX_TRAILER_LENGTH || !TRAILING_TRIVIA.test(trailer)) return null;
  return value !== '' && (isDataUrl(value) || !/["'`]/.test(value)) ? value : null;
}

/** The text up to its `sourceMappingURL` comment. */
export function withoutMapUrl(text: string): string {
  if (findMapUrl(text) === null) return text;
  const marker = text.slice(0, text.lastIndexOf(LINK)).trimEnd();
  return marker.slice(0, -'//#'.length);
}

export function isDataUrl(url: string): boolean {
  return /^data:[^,]*,/i.test(url.slice(0, 200));
}

export function decodeDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',');
  const payload = decodePercents(url.slice(comma + 1));
  if (!/;\s*base64$/i.test(url.slice(0, comma))) return encodeUtf8(payload);
  let binary: string;
  try {
    binary = atob(payload);
  } catch {
    throw new Failure('invalid-data-url', 'Its data URL is not valid base64. It may be cut off.');
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
