import { Failure } from '../../base/failure';
import { ALPHABET, COMMA, CONTINUATION_BIT, DIGITS, NOT_A_DIGIT, VALUE_BITS } from './base64';

export function digitAt(text: string, offset: number): number {
  return DIGITS[text.charCodeAt(offset)] ?? NOT_A_DIGIT;
}

/** Reads and validates the base64 VLQs of one item. `vlqAt` is faster but reports no errors. */
export class VlqReader {
  constructor(
    private readonly text: string,
    private offset = 0,
  ) {}

  get hasMore(): boolean {
    return this.offset < this.text.length;
  }

  unsigned(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 32) {
      if (!this.hasMore) throw new Failure('unfinished-vlq', 'ends in the middle of its numbers');
      const digit = digitAt(this.text, this.offset);
      if (digit >= COMMA) {
        const character = JSON.stringify(this.text[this.offset]);
        throw new Failure('invalid-base64', `has ${character}, which is not a base64 digit`);
      }
      this.offset++;
      if (digit & VALUE_BITS) value += (digit & VALUE_BITS) * scale;
      if (value >= 2 ** 32)
        throw new Failure('vlq-overflow', 'has a number that needs more than 32 bits');
      if (digit < CONTINUATION_BIT) return value;
    }
  }

  signed(): number {
    const value = this.unsigned();
    // The standard defines "negative zero" as -2^31, whose magnitude does not fit in 31 bits.
    if (value === 1) return -(2 ** 31);
    return value % 2 === 1 ? -(value - 1) / 2 : value / 2;
  }

  rest(kind: 'signed' | 'unsigned'): number[] {
    const values: number[] = [];
    while (this.hasMore) values.push(this[kind]());
    return values;
  }
}

export function encodeUnsigned(value: number): string {
  const rest = Math.floor(value / 32);
  if (rest === 0) return ALPHABET.charAt(value);
  return ALPHABET.charAt((value % 32) + CONTINUATION_BIT) + encodeUnsigned(rest);
}

export function encodeSigned(value: number): string {
  return encodeUnsigned(value < 0 ? -value * 2 + 1 : value * 2);
}
