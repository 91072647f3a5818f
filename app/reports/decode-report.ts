import { attempt, type Reason } from '../base/failure';
import { decodeUtf8, detectUtf16, toUtf8 } from '../base/text/encoding';
import type { CodePage } from './code-page';

const REPLACEMENT = '\ufffd';
/**
 * Text counts as UTF-8 if it has this many valid non-ASCII characters for each broken one. Some
 * byte pairs in GBK or CP949 are valid UTF-8 by chance, but seldom that many.
 */
const MIN_VALID_PER_BROKEN = 2;
const LINE_FEED = 0x0a;
/** A byte below this is a whole character, in UTF-8 and in every supported code page. */
const LOWEST_TRAIL_BYTE = 0x30;
const MAX_PENDING_BYTES = 65_536;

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

/** A replacement character alone proves nothing: the text may have been saved with it. */
function isValidUtf8(bytes: Uint8Array): boolean {
  return attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)).ok;
}

const UTF16_SAMPLE_BYTES = 4096;

const MIN_ZERO_BYTE_SHARE = 1 / 8;

/**
 * Detects UTF-16 with no byte-order mark: its zero bytes are mostly at odd, or mostly at even,
 * offsets.
 */
function unmarkedUtf16(bytes: Uint8Array): string | null {
  const sample = bytes.subarray(0, UTF16_SAMPLE_BYTES);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (!sample.includes(0)) return null;
  const excess = zerosAt(1) - zerosAt(0);
  if (Math.abs(excess) < sample.length * MIN_ZERO_BYTE_SHARE) return null;
  return excess > 0 ? 'utf-16le' : 'utf-16be';
}

/** `utf-16le` or `utf-16be` if a report's first bytes are UTF-16, and otherwise null. */
export function utf16LabelOf(head: Uint8Array): string | null {
  return detectUtf16(head) ?? unmarkedUtf16(head);
}

/**
 * Decodes each chunk as UTF-8 if it can, and otherwise in a legacy code page. The choice is made
 * for each chunk, because a log's first non-ASCII byte may come late.
 */
export class ChunkDecoder {
  private codePage: CodePage | null = null;
  private isLegacy = false;
  private hasStrayBytes = false;

  /** The chunk must not end inside a character. */
  async decode(bytes: Uint8Array): Promise<string> {
    const text = decodeUtf8(bytes);
    const isBroken = text.includes(REPLACEMENT) && !isValidUtf8(bytes);
    this.isLegacy = isBroken && !isMostlyUtf8(text);
    this.hasStrayBytes ||= isBroken && !this.isLegacy;
    if (!this.isLegacy) return text;
    this.codePage ??= new (await import('./code-page')).CodePage();
    return this.codePage.decode(bytes);
  }

  /** Whether the last decoded chunk was read as UTF-8. */
  get isUtf8(): boolean {
    return !this.isLegacy;
  }

  /** Encodes a text in the encoding of the last decoded chunk. */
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
  /** Says so if the encoding is a guess, or if some bytes could not be decoded. */
  readonly warnings: readonly Reason[];
}

/** The text of a report that arrived as bytes. */
export async function decodeReport(bytes: Uint8Array): Promise<DecodedReport> {
  const utf8 = toUtf8(bytes);
  const utf16 = unmarkedUtf16(utf8);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), warnings: [] };
  if (utf8 !== bytes) return { text: decodeUtf8(utf8), warnings: [] };
  const decoder = new ChunkDecoder();
  return { text: await decoder.decode(bytes), warnings: decoder.warnings };
}

/** The `warnings` field of a JSON result, which is left out when there are none. */
export function warningsJson(warnings: readonly Reason[]): { warnings?: readonly Reason[] } {
  return warnings.length > 0 ? { warnings } : {};
}

/** How many bytes can be decoded now: whole lines or, in a very long line, whole characters. */
function readableLength(bytes: Uint8Array): number {
  const lines = bytes.lastIndexOf(LINE_FEED) + 1;
  if (bytes.length - lines <= MAX_PENDING_BYTES) return lines;
  const whole = bytes.findLastIndex((byte) => byte < LOWEST_TRAIL_BYTE) + 1;
  return bytes.length - whole <= MAX_PENDING_BYTES ? whole : bytes.length;
}

function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const all = new Uint8Array(first.length + second.length);
  all.set(first);
  all.set(second, first.length);
  return all;
}

/** Like `decodeReport`, for a log that arrives in chunks. `warn` is called after the last one. */
export async function* decodeLog(
  chunks: AsyncIterable<Uint8Array>,
  warn: (warning: Reason) => void,
): AsyncGenerator<string> {
  const decoder = new ChunkDecoder();
  let utf16: InstanceType<typeof TextDecoder> | null | undefined;
  let pending: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    if (utf16 === undefined) {
      const label = utf16LabelOf(chunk);
      utf16 = label ? new TextDecoder(label) : null;
    }
    if (utf16) {
      yield utf16.decode(chunk, { stream: true });
      continue;
    }
    const bytes = concatenate(pending, chunk);
    const length = readableLength(bytes);
    pending = bytes.subarray(length);
    yield await decoder.decode(bytes.subarray(0, length));
  }
  if (pending.length > 0) yield await decoder.decode(pending);
  for (const warning of decoder.warnings) warn(warning);
}
