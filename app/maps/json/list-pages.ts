import { lastWhere } from '../../base/support/search';
import { skipSpace } from './skim';

const QUOTE = 0x22;
const COMMA = 0x2c;
/** 255 words of four bytes, so that the one-byte counters in `countInPage` cannot overflow. */
const PAGE_BYTES = 1020;
/** `\`, `[` and `{`. With escapes or nested values, counting quotes and commas does not work. */
const UNSUPPORTED_BYTES = [0x5c, 0x5b, 0x7b];
const EACH_BYTE = 0x01010101;
const LOW_BITS = 0x7f7f7f7f;

/** A 1 in each byte of `word` that equals `byte`. */
function matches(word: number, byte: number): number {
  const difference = word ^ (byte * EACH_BYTE);
  return (~(((difference & LOW_BITS) + LOW_BITS) | difference) >>> 7) & EACH_BYTE;
}

/**
 * Counts a byte value in one page, four bytes at a time, with four one-byte counters in one
 * integer.
 */
function countInPage(view: DataView, start: number, byte: number): number {
  const end = Math.min(start + PAGE_BYTES, view.byteLength);
  let counters = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) counters = (counters + matches(view.getInt32(at, true), byte)) | 0;
  let count =
    (counters & 255) + ((counters >>> 8) & 255) + ((counters >>> 16) & 255) + (counters >>> 24);
  for (; at < end; at++) count += Number(view.getUint8(at) === byte);
  return count;
}

/** Finds an item of a long JSON list of strings by counting commas, which is far faster than parsing. */
export class ListPages {
  private constructor(
    private readonly list: Uint8Array,
    private readonly commasBefore: readonly number[],
  ) {}

  /** Null unless every item is a plain string with no comma in it. */
  static of(list: Uint8Array): ListPages | null {
    if (UNSUPPORTED_BYTES.some((byte) => list.includes(byte, 1))) return null;
    const view = new DataView(list.buffer, list.byteOffset, list.length);
    const commasBefore: number[] = [];
    let commas = 0;
    let quotes = 0;
    for (let start = 0; start < list.length; start += PAGE_BYTES) {
      commasBefore.push(commas);
      commas += countInPage(view, start, COMMA);
      quotes += countInPage(view, start, QUOTE);
    }
    return quotes === 2 * (commas + 1) ? new ListPages(list, commasBefore) : null;
  }

  /** The offset in the list at which an item starts. */
  offsetOf(index: number): number | null {
    const { list, commasBefore } = this;
    if (index <= 0) return index === 0 ? skipSpace(list, 1) : null;
    const page = lastWhere(commasBefore.length, (at) => (commasBefore[at] ?? 0) < index);
    let commas = commasBefore[page] ?? 0;
    for (let at = page * PAGE_BYTES; at < list.length; at++) {
      if (list[at] === COMMA && ++commas === index) return skipSpace(list, at + 1);
    }
    return null;
  }
}
