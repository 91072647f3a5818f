import { VISUALISER_URL, visualiserFragmentOf } from '../../api/shared-names';
import { attempt, Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { fromBinaryString, toBinaryString } from '../../base/text/binary-string';
import { decodeUtf8, encodeUtf8 } from '../../base/text/encoding';
import { tooLarge } from '../../base/too-large';
import { formatCount } from '../../base/wording/quantities';

// A link to evanw's source map visualiser holds everything after its `#`, in Base64: the code's
// length in UTF-8 bytes, NUL, the code, the map's length, NUL, and the map.

export interface CodeAndMap {
  readonly code: string;
  readonly map: string;
}

const CLOSING_PUNCTUATION = new Set('>)"\'`.,');

export function encodeVisualiserLink({ code, map }: CodeAndMap): string {
  const parts = [code, map].map((text) => toBinaryString(encodeUtf8(text)));
  return `${VISUALISER_URL}#${btoa(parts.map((part) => `${part.length}\0${part}`).join(''))}`;
}

function damaged(cause: string): Failure {
  return new Failure('invalid-link', `${cause} Copy the whole link again.`);
}

/** Undoes what mail and chat programs do to a link: wrapping, quoting and percent-encoding. */
function base64Of(fragment: string): string {
  const joined = fragment.replace(/\s+/g, '');
  let end = joined.length;
  while (CLOSING_PUNCTUATION.has(joined[end - 1] ?? '')) end--;
  const decoded = joined
    .slice(0, end)
    .replace(/%(?:25)?([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return decoded
    .replaceAll('-', '+')
    .replaceAll('_', '/')
    .replace(/={1,2}$/, '');
}

function binaryOf(fragment: string): string {
  const base64 = base64Of(fragment);
  if (base64 === '') throw damaged('The link holds no code or map: it has nothing after its "#".');
  const stray = /[^A-Za-z\d+/]/u.exec(base64);
  if (stray?.[0] === '…') throw damaged('The link was shortened for display: it has a "…" in it.');
  if (stray) {
    const where = `character ${formatCount(stray.index + 1)} after its "#"`;
    throw damaged(
      `The link is damaged: ${where} is ${JSON.stringify(stray[0])}, which is not Base64.`,
    );
  }
  // A link that is cut off can end in part of a byte, which `atob` refuses.
  return atob(base64.length % 4 === 1 ? base64.slice(0, -1) : base64);
}

function splitPart(data: string, what: string): [part: string, rest: string] {
  if (/^\d*$/.test(data)) throw damaged(`The link is cut off before its ${what}.`);
  const digits = /^\d{1,15}(?=\0)/.exec(data)?.[0];
  if (!digits) throw damaged(`The link is damaged: the length of its ${what} is missing.`);
  const [length, rest] = [Number(digits), data.slice(digits.length + 1)];
  if (rest.length < length) {
    const held = `${formatCount(rest.length)} of the ${formatCount(length)} bytes`;
    throw damaged(`The link is cut off: it holds ${held} of its ${what}.`);
  }
  return [rest.slice(0, length), rest.slice(length)];
}

function split(data: string): CodeAndMap {
  const [code, afterCode] = splitPart(data, 'code');
  const [map, afterMap] = splitPart(afterCode, 'map');
  if (afterMap !== '') throw damaged('The link is damaged: more data follows its map.');
  return { code, map };
}

/** Throws a `Failure` that says what is wrong with the link. */
export function decodeVisualiserLink(link: string): CodeAndMap {
  if (link.length > LIMITS.sharedBytes) throw tooLarge('The link', LIMITS.sharedBytes);
  const fragment = visualiserFragmentOf(link);
  if (fragment === null)
    throw new Failure('invalid-link', `That is not a link to ${VISUALISER_URL}.`);
  const binary = binaryOf(fragment);
  const toText = (part: string): string => decodeUtf8(fromBinaryString(part));
  try {
    const { code, map } = split(binary);
    return { code: toText(code), map: toText(map) };
  } catch (error) {
    // Some tools write the lengths in UTF-16 units, which differs for text that is not ASCII.
    const inUnits = attempt(() => split(toText(binary)));
    if (inUnits.ok) return inUnits.value;
    throw error;
  }
}
