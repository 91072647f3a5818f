import { COMMA, CONTINUATION_BIT, DIGITS, VALUE_BITS } from './base64';

// Reading a VLQ digit by digit needs a branch per digit, which the processor cannot predict. Nearly
// all VLQs have one or two digits, so a lookup table of every pair of bytes is about three times
// faster.

/** A packed VLQ has its length in these bits, and its signed value above them. */
export const LENGTH_MASK = 7;
export const VALUE_SHIFT = 3;
/** There is no VLQ here, or one that only `VlqReader` can read: too long, or negative zero. */
export const NO_VLQ = 0;
export const MAX_PACKED_LENGTH = 5;
/** The VLQ `A`. */
export const PACKED_ZERO = 1;

const LONGER_THAN_PAIR = LENGTH_MASK;

function pack(unsigned: number, length: number): number {
  if (unsigned === 1) return NO_VLQ;
  const value = unsigned & 1 ? -(unsigned >> 1) : unsigned >> 1;
  return (value << VALUE_SHIFT) | length;
}

/** The packed VLQ for each pair of bytes, indexed little-endian. Base64 digits are 0x2b to 0x7a. */
const PAIRS = new Int16Array(1 << 16);
for (let first = 0; first < 128; first++) {
  const low = DIGITS[first] as number;
  if (low >= COMMA) continue;
  for (let second = 0x2b; second <= 0x7a; second++)
    PAIRS[first | (second << 8)] = packPair(low, DIGITS[second] as number);
}

function packPair(low: number, high: number): number {
  if (low < CONTINUATION_BIT) return pack(low, 1);
  if (high >= COMMA) return NO_VLQ;
  return high < CONTINUATION_BIT ? pack((low & VALUE_BITS) | (high << 5), 2) : LONGER_THAN_PAIR;
}

function longVlqAt(view: DataView, offset: number): number {
  let unsigned = 0;
  for (let length = 0; length < MAX_PACKED_LENGTH; length++) {
    const digit = DIGITS[view.getUint8(offset + length)] as number;
    if (digit >= COMMA) break;
    unsigned |= (digit & VALUE_BITS) << (5 * length);
    if (digit < CONTINUATION_BIT) return pack(unsigned, length + 1);
  }
  return NO_VLQ;
}

/** The packed VLQ at an offset. `MAX_PACKED_LENGTH` bytes from there must be in the view. */
export function vlqAt(view: DataView, offset: number): number {
  const packed = PAIRS[view.getUint16(offset, true)] as number;
  return packed === LONGER_THAN_PAIR ? longVlqAt(view, offset) : packed;
}
