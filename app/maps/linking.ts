import { Failure } from '../base/failure';
import { fromBinaryString } from '../base/text/binary-string';
import { encodeUtf8 } from '../base/text/encoding';
import { decodePercents } from '../base/text/paths';
import { anyOf } from '../base/text/pattern';

const WHOLE_LINE_COMMENT = /\/\/[^\r\n\u2028\u2029]*(?![^\r\n\u2028\u2029])/;
const BLOCK_COMMENT = /\/\*(?:[^*]|\*(?!\/))*\*\//;
const ONLY_SPACE_AND_COMMENTS = new RegExp(
  `^(?:${anyOf([/\s/, WHOLE_LINE_COMMENT, BLOCK_COMMENT]).source})*$`,
);
const LINK = 'sourceMappingURL=';
/** `//# `, `/*# ` or the older `//@ `, just before `LINK`. */
const COMMENT_OPENING = /\/([/*])[#@][ \t]*$/;
const MAX_OPENING_LENGTH = 16;
/** How much white space and comment may follow the link. */
const MAX_TRAILER_LENGTH = 16 * 1024;
/** The longest header, such as `data:application/json;base64,`, that is recognised. */
const MAX_DATA_HEADER_LENGTH = 200;

/**
 * The URL in a JavaScript or CSS file's last `sourceMappingURL` comment. The comment is ignored if
 * code follows it, because it may then be inside a string.
 */
export function findMapUrl(text: string): string | null {
  const at = text.lastIndexOf(LINK);
  if (at === -1) return null;
  const opening = COMMENT_OPENING.exec(text.slice(Math.max(at - MAX_OPENING_LENGTH, 0), at));
  if (!opening) return null;

  const rest = text.slice(at + LINK.length);
  const isBlock = opening[1] === '*';
  const end = rest.search(isBlock ? /\*\// : /[\r\n\u2028\u2029]|$/);
  if (end === -1) return null;
  const value = rest.slice(0, end).trim();
  const trailer = rest.slice(isBlock ? end + 2 : end);
  if (trailer.length > MAX_TRAILER_LENGTH || !ONLY_SPACE_AND_COMMENTS.test(trailer)) return null;
  return value !== '' && (isDataUrl(value) || !/["'`]/.test(value)) ? value : null;
}

/** The text up to its `sourceMappingURL` comment. */
export function withoutMapUrl(text: string): string {
  if (findMapUrl(text) === null) return text;
  const marker = text.slice(0, text.lastIndexOf(LINK)).trimEnd();
  return marker.slice(0, -'//#'.length);
}

export function isDataUrl(url: string): boolean {
  return /^data:[^,]*,/i.test(url.slice(0, MAX_DATA_HEADER_LENGTH));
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
  return fromBinaryString(binary);
}
