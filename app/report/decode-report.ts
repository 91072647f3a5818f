import { decodeUtf8, detectUtf16, toUtf8 } from '../text/encoding';

const REPLACEMENT = '\ufffd';

/** Bytes 0x80 to 0x9f of Windows-1252, which Node 20 decodes as control characters. */
const WINDOWS_PUNCTUATION = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeWindows1252(bytes: Uint8Array): string {
  const punctuation = (control: string) => WINDOWS_PUNCTUATION.charAt(control.charCodeAt(0) - 0x80);
  return new TextDecoder('windows-1252').decode(bytes).replace(/[\x80-\x9f]/g, punctuation);
}

/** A log cut in the middle of a character is still UTF-8: most of its other characters decode. */
function isMostlyUtf8(decoded: string): boolean {
  let balance = 0;
  for (let index = 0; index < decoded.length; index++) {
    if (decoded.charCodeAt(index) >= 0x80) balance += decoded[index] === REPLACEMENT ? -1 : 1;
  }
  return balance >= 0;
}

/** Finds UTF-16 with no byte-order mark by its zero bytes, also where it starts outside ASCII. */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, 4096);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (!sample.includes(0)) return null;
  const excess = zerosAt(1) - zerosAt(0);
  if (Math.abs(excess) < sample.length / 8) return null;
  return excess > 0 ? 'utf-16le' : 'utf-16be';
}

/**
 * The text of a report that arrived as a file. Nothing marks a legacy code page, so all are read as
 * Windows-1252: they agree on ASCII, and so on every position.
 */
export function decodeReport(bytes: Uint8Array): string {
  const utf8 = toUtf8(bytes);
  const text = decodeUtf8(utf8);
  const utf16 = unmarkedUtf16(utf8);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const isUtf8 = utf8 !== bytes || !text.includes(REPLACEMENT) || isMostlyUtf8(text);
  return isUtf8 ? text : decodeWindows1252(bytes);
}

/** The name of the UTF-16 that a report starts in, if it does. */
export function utf16Of(head: Uint8Array): string | null {
  return detectUtf16(head) ?? unmarkedUtf16(head);
}

function streamDecoderFor(head: Uint8Array): (bytes: Uint8Array) => string {
  const utf16 = utf16Of(head);
  if (!utf16 && !isMostlyUtf8(new TextDecoder().decode(head, { stream: true })))
    return decodeWindows1252;
  const decoder = new TextDecoder(utf16 ?? 'utf-8');
  return (bytes) => decoder.decode(bytes, { stream: true });
}

/** As `decodeReport`, for a log that is read a piece at a time. The first piece decides. */
export async function* decodeLog(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decode: ((bytes: Uint8Array) => string) | undefined;
  for await (const bytes of pieces) {
    decode ??= streamDecoderFor(bytes);
    yield decode(bytes);
  }
}
