import type { Bytes } from '../../base/ports';
import { lastWhere } from '../../base/support/search';
import { borrow, savedIndex } from '../../base/text/bytes';
import { type JsonValue, SkimmedValue } from './json-value';
import { COMMA, QUOTE, skipSpace } from './skim';

/** 255 words of four bytes, so that the one-byte counters in `countInPage` cannot overflow. */
const PAGE_BYTES = 1020;
const BYTES_COUNTED_AT_ONCE = 256 * PAGE_BYTES;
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

/** The number of commas before each page. Empty unless every item is a plain string with no comma. */
function countCommas(list: Bytes): Int32Array {
  const commasBefore: number[] = [];
  let commas = 0;
  let quotes = 0;
  for (let offset = 0; offset < list.length; offset += BYTES_COUNTED_AT_ONCE) {
    const part = borrow(list, offset, offset + BYTES_COUNTED_AT_ONCE);
    const afterOpening = offset === 0 ? 1 : 0;
    if (UNSUPPORTED_BYTES.some((byte) => part.includes(byte, afterOpening)))
      return new Int32Array();
    const view = new DataView(part.buffer, part.byteOffset, part.length);
    for (let start = 0; start < part.length; start += PAGE_BYTES) {
      commasBefore.push(commas);
      commas += countInPage(view, start, COMMA);
      quotes += countInPage(view, start, QUOTE);
    }
  }
  return Int32Array.from(quotes === 2 * (commas + 1) ? commasBefore : []);
}

/** Finds an item of a long JSON list of strings by counting commas, which is far faster than parsing. */
export class ListPages {
  private constructor(
    private readonly list: Bytes,
    private readonly commasBefore: Int32Array,
  ) {}

  /** Null unless every item is a plain string with no comma in it. */
  static of(list: Bytes): ListPages | null {
    const commasBefore = savedIndex(list, 'names', () => countCommas(list));
    return commasBefore.length > 0 ? new ListPages(list, commasBefore) : null;
  }

  itemAt(index: number): JsonValue | null {
    const start = this.offsetOf(index);
    if (start === null) return null;
    const bytes = this.list.subarray(start, (this.pageOfCommaBefore(index + 1) + 1) * PAGE_BYTES);
    return new SkimmedValue(bytes, skipSpace(bytes, 0));
  }

  /** The last page, for an item past the end. */
  private pageOfCommaBefore(index: number): number {
    const { commasBefore } = this;
    return lastWhere(commasBefore.length, (at) => (commasBefore[at] ?? 0) < index);
  }

  /** The offset in the list just after the bracket or comma that comes before an item. */
  private offsetOf(index: number): number | null {
    const { list, commasBefore } = this;
    if (index <= 0) return index === 0 ? 1 : null;
    const page = this.pageOfCommaBefore(index);
    const bytes = list.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES);
    let commas = commasBefore[page] ?? 0;
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] === COMMA && ++commas === index) return page * PAGE_BYTES + at + 1;
    }
    return null;
  }
}
