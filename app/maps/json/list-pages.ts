import { lastWhere } from '../../support/search';
import { skipSpace } from './skim';

const QUOTE = 0x22;
const COMMA = 0x2c;
const PAGE_BYTES = 4096;
/** A backslash, or the start of a nested value, would make quotes and commas lie. */
const COMPLICATIONS = [0x5c, 0x5b, 0x7b];

/** Finds an item of a long, flat JSON list by counting commas, some ten times faster than parsing. */
export class ListPages {
  /** For each page, the commas before it, doubled, plus 1 if it starts inside a string. */
  private readonly states: number[] = [0];

  private constructor(private readonly list: Uint8Array) {
    for (let start = 0; start + PAGE_BYTES < list.length; start += PAGE_BYTES) {
      this.states.push(this.advance(this.states.at(-1) ?? 0, start, start + PAGE_BYTES));
    }
  }

  static of(list: Uint8Array): ListPages | null {
    return COMPLICATIONS.some((byte) => list.includes(byte, 1)) ? null : new ListPages(list);
  }

  /** The offset in the list at which an item starts. */
  offsetOf(index: number): number | null {
    if (index <= 0) return index === 0 ? skipSpace(this.list, 1) : null;
    const page = lastWhere(this.states.length, (at) => (this.states[at] ?? 0) >> 1 < index);
    let state = this.states[page] ?? 0;
    for (let at = page * PAGE_BYTES; at < this.list.length; at++) {
      state = this.advance(state, at, at + 1);
      if (state >> 1 === index) return skipSpace(this.list, at + 1);
    }
    return null;
  }

  private advance(from: number, start: number, end: number): number {
    const { list } = this;
    let state = from;
    for (let at = start; at < end; at++) {
      const byte = list[at];
      state ^= Number(byte === QUOTE);
      state += (Number(byte === COMMA) & ~state) << 1;
    }
    return state;
  }
}
