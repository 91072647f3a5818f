import { attempt, Failure } from '../../base/failure';
import type { RangedFile } from '../../base/ports';
import { decodeUtf8 } from '../../base/text/encoding';
import { depthOfMember, MAX_EAGER_DEPTH } from './json-value';
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  endOfString,
  isEscaped,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  skipSpace,
  skipValue,
} from './skim';

// Finds the values that `JsonValue.skim` would, holding only a window of the file at a time.
//
// The outline has a record for each value, in the order of the file. The children of an object are
// its keys and their values in turn.

/** `next` is the index of the record that follows the value's descendants. */
export const RECORD = { start: 0, end: 1, firstByte: 2, next: 3, length: 4 } as const;

const WINDOW_BYTES = 256 * 1024;

class Outliner {
  readonly records: number[] = [];
  private window: Uint8Array = new Uint8Array();
  private windowStart = 0;

  constructor(private readonly file: RangedFile) {}

  /** Records the value at `start`, and returns its end. */
  add(start: number, depth: number): number {
    const { records } = this;
    const record = records.length;
    const first = this.byteAt(start) ?? 0;
    records.push(start, 0, first, 0);
    const hasEntries = depth > 0 && (first === OPEN_BRACE || first === OPEN_BRACKET);
    let end: number;
    if (hasEntries) end = this.addEntries(start, first === OPEN_BRACE, depth);
    else end = first === QUOTE ? this.skipString(start) : this.skipOther(start);
    records[record + RECORD.end] = end;
    records[record + RECORD.next] = records.length;
    return end;
  }

  skipSpace(from: number): number {
    let at = from;
    while (this.byteAt(at) !== undefined) {
      const inWindow = skipSpace(this.window, at - this.windowStart);
      at = this.windowStart + inWindow;
      if (inWindow < this.window.length) break;
    }
    return at;
  }

  private addEntries(start: number, isObject: boolean, depth: number): number {
    const close = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
    let at = this.skipSpace(start + 1);
    if (this.byteAt(at) === close) return at + 1;
    for (;;) {
      at = this.skipSpace(isObject ? this.addMember(at, depth) : this.add(at, depth - 1));
      if (this.byteAt(at) === close) return at + 1;
      this.expect(COMMA, at);
      at = this.skipSpace(at + 1);
    }
  }

  private addMember(start: number, depth: number): number {
    this.expect(QUOTE, start);
    const keyEnd = this.add(start, 0);
    const key = String(JSON.parse(decodeUtf8(this.file.subarray(start, keyEnd))));
    const colon = this.skipSpace(keyEnd);
    this.expect(COLON, colon);
    return this.add(this.skipSpace(colon + 1), depthOfMember(key, depth));
  }

  private skipString(start: number): number {
    let at = start + 1;
    while (this.byteAt(at) !== undefined) {
      const end = endOfString(this.window, at - this.windowStart);
      if (end !== -1) return this.windowStart + end;
      // Step over an escape that the window's end cuts in two.
      const { length } = this.window;
      at = this.windowStart + length + Number(isEscaped(this.window, length));
    }
    throw new Failure('truncated-json', 'A string has no end.');
  }

  /** Widens the window until the whole value is in it. */
  private skipOther(start: number): number {
    for (let length = 2 * WINDOW_BYTES; ; length *= 2) {
      const { window, windowStart } = this;
      const at = start - windowStart;
      const isLast = windowStart + window.length === this.file.length;
      // Looking for a bracket is far faster than failing to skip a long list.
      if (isLast || window[at] !== OPEN_BRACKET || window.includes(CLOSE_BRACKET, at)) {
        const end = attempt(() => skipValue(window, at));
        if (end.ok && (isLast || end.value < window.length)) return windowStart + end.value;
        if (isLast) throw new Failure('invalid-json', 'A value has no end.');
      }
      this.moveWindow(start, length);
    }
  }

  private expect(byte: number, at: number): void {
    if (this.byteAt(at) !== byte) throw new Failure('invalid-json', 'Punctuation is missing.');
  }

  private byteAt(offset: number): number | undefined {
    if (offset >= this.windowStart + this.window.length) this.moveWindow(offset, WINDOW_BYTES);
    return this.window[offset - this.windowStart];
  }

  private moveWindow(start: number, length: number): void {
    this.window = this.file.borrow(start, start + length);
    this.windowStart = start;
  }
}

/** Null if the file is not one JSON value from `start` on. `JsonValue.skim` can then say why. */
export function outlineJson(file: RangedFile, start: number): Int32Array | null {
  const outliner = new Outliner(file);
  const end = attempt(() =>
    outliner.skipSpace(outliner.add(outliner.skipSpace(start), MAX_EAGER_DEPTH)),
  );
  return end.ok && end.value === file.length ? Int32Array.from(outliner.records) : null;
}
