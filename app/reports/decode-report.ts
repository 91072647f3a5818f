import { attempt, type Reason } from '../base/failure';
import { decodeUtf8, detectUtf16, toUtf8 } from '../base/text/encoding';
import type { CodePage } from './code-page';

const REPLACEMENT = '\ufffd';
/** Some pairs of bytes in GBK or CP949 are UTF-8 by chance, but seldom twice as many as are not. */
const MIN_VALID_PER_BROKEN = 2;
const LINE_FEED = 0x0a;
/** No byte below this is ever part of a longer character, in UTF-8 or in any code page. */
const LOWEST_TRAIL_BYTE = 0x30;
const MAX_HELD_BYTES = 65_536;

const STRAY_BYTES: Reason = {
  code: 'stray-bytes',
  text: `The report's encoding is taken to be UTF-8, but some bytes are not, and are shown as ${REPLACEMENT}. Lines and columns are right.`,
};

/** A log with a few broken characters, or cut in the middle of its last, is still UTF-8. */
function isMostlyUtf8(decoded: string): boolean {
  let [valid, broken] = [0, 0];
  for (let index = 0; index < decoded.length; index++) {
    if (decoded[index] === REPLACEMENT) broken++;
    else if (decoded.charCodeAt(index) >= 0x80) valid++;
  }
  if (valid > 0 && decoded.endsWith(REPLACEMENT)) broken--;
  return valid >= MIN_VALID_PER_BROKEN * broken;
}

/** Text that was damaged before it was saved holds replacement characters, and is valid UTF-8. */
function isValidUtf8(bytes: Uint8Array): boolean {
  return attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)).ok;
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

/** The name of the UTF-16 that a report starts in, if it does. */
export function utf16Of(head: Uint8Array): string | null {
  return detectUtf16(head) ?? unmarkedUtf16(head);
}

/** Reads UTF-8, and a legacy code page in any piece that is not. A log may be ASCII for a long way. */
export class PieceDecoder {
  private codePage: CodePage | null = null;
  private isLegacy = false;
  private hasStrayBytes = false;

  /** The piece must not end inside a character. */
  async decode(bytes: Uint8Array): Promise<string> {
    const text = decodeUtf8(bytes);
    const isBroken = text.includes(REPLACEMENT) && !isValidUtf8(bytes);
    this.isLegacy = isBroken && !isMostlyUtf8(text);
    this.hasStrayBytes ||= isBroken && !this.isLegacy;
    if (!this.isLegacy) return text;
    this.codePage ??= new (await import('./code-page')).CodePage();
    return this.codePage.decode(bytes);
  }

  /** In the encoding of the last piece. */
  encode(text: string): Uint8Array {
    return this.isLegacy && this.codePage
      ? this.codePage.encode(text)
      : new TextEncoder().encode(text);
  }

  get warnings(): Reason[] {
    return [...(this.codePage?.warnings ?? []), ...(this.hasStrayBytes ? [STRAY_BYTES] : [])];
  }
}

export interface DecodedReport {
  readonly text: string;
  /** That the encoding is a guess, or that some bytes could not be read. */
  readonly warnings: readonly Reason[];
}

/** The text of a report that arrived as bytes. */
export async function decodeReport(bytes: Uint8Array): Promise<DecodedReport> {
  const utf8 = toUtf8(bytes);
  const utf16 = unmarkedUtf16(utf8);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), warnings: [] };
  if (utf8 !== bytes) return { text: decodeUtf8(utf8), warnings: [] };
  const decoder = new PieceDecoder();
  return { text: await decoder.decode(bytes), warnings: decoder.warnings };
}

/** A result has `warnings` only where there are some. */
export function warningsJson(warnings: readonly Reason[]): { warnings?: readonly Reason[] } {
  return warnings.length > 0 ? { warnings } : {};
}

/** How much of a stream's bytes to read now: whole lines, or whole characters of a very long one. */
function readableLength(bytes: Uint8Array): number {
  const lines = bytes.lastIndexOf(LINE_FEED) + 1;
  if (bytes.length - lines <= MAX_HELD_BYTES) return lines;
  const whole = bytes.findLastIndex((byte) => byte < LOWEST_TRAIL_BYTE) + 1;
  return bytes.length - whole <= MAX_HELD_BYTES ? whole : bytes.length;
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const all = new Uint8Array(first.length + second.length);
  all.set(first);
  all.set(second, first.length);
  return all;
}

/** As `decodeReport`, for a log that is read a piece at a time. A warning comes at its end. */
export async function* decodeLog(
  pieces: AsyncIterable<Uint8Array>,
  warn: (warning: Reason) => void,
): AsyncGenerator<string> {
  const decoder = new PieceDecoder();
  let utf16: InstanceType<typeof TextDecoder> | null | undefined;
  let held: Uint8Array = new Uint8Array();
  for await (const piece of pieces) {
    if (utf16 === undefined) {
      const label = utf16Of(piece);
      utf16 = label ? new TextDecoder(label) : null;
    }
    if (utf16) {
      yield utf16.decode(piece, { stream: true });
      continue;
    }
    const bytes = joined(held, piece);
    const length = readableLength(bytes);
    held = bytes.subarray(length);
    yield await decoder.decode(bytes.subarray(0, length));
  }
  if (held.length > 0) yield await decoder.decode(held);
  for (const warning of decoder.warnings) warn(warning);
}
