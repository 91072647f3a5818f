import { isUtf16, toUtf8 } from '../../base/text/encoding';
import type { TextFile } from '../../base/text/text-file';
import { findMapUrl, withoutMapUrl } from '../../maps/linking';
import type { FileCursor } from './file-cursor';

const LF = 0x0a;
const CR = 0x0d;

/** The valid range of the second byte after the UTF-8 lead bytes 0xE0, 0xED, 0xF0 and 0xF4. */
const SECOND_BYTE_RANGE: Record<number, [lowest: number, highest: number]> = {
  224: [0xa0, 0xbf],
  237: [0x80, 0x9f],
  240: [0x90, 0xbf],
  244: [0x80, 0x8f],
};

/** How many bytes a decoder takes for one character. A malformed sequence becomes one U+FFFD. */
function sequenceLength(utf8: Uint8Array, at: number): number {
  const lead = utf8[at] ?? 0;
  if (lead < 0xc2 || lead > 0xf4) return 1;
  const full = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let length = 1; length < full; length++) {
    const [lowest, highest] = (length === 1 && SECOND_BYTE_RANGE[lead]) || [0x80, 0xbf];
    const byte = utf8[at + length] ?? 0;
    if (byte < lowest || byte > highest) return length;
  }
  return full;
}

/** U+2028 and U+2029 end lines in JavaScript. */
function isSeparator(utf8: Uint8Array, at: number): boolean {
  return utf8[at] === 0xe2 && utf8[at + 1] === 0x80 && ((utf8[at + 2] ?? 0) & 0xfe) === 0xa8;
}

/** Turns columns, which count UTF-16 units, into the bytes that they take in the file. */
export class TextCursor implements FileCursor {
  readonly overhead = { unmapped: 0, 'line-ends': 0, 'map-comment': 0, 'byte-order-mark': 0 };
  private readonly utf8: Uint8Array;
  /** The file is UTF-16, so each unit takes two bytes. */
  private readonly isUtf16File: boolean;
  private readonly comment: { readonly line: number; readonly column: number } | null;
  private offset = 0;
  private line = 0;
  private column = 0;

  constructor(bytes: Uint8Array, file: TextFile) {
    this.isUtf16File = isUtf16(bytes);
    const strayBytes = this.isUtf16File ? bytes.length % 2 : 0;
    this.utf8 = toUtf8(bytes.subarray(0, bytes.length - strayBytes));
    // The mark is FE FF or FF FE, depending on the byte order.
    const utf16MarkBytes = (bytes[0] ?? 0) + (bytes[1] ?? 0) === 0xfe + 0xff ? 2 : 0;
    this.overhead['byte-order-mark'] = this.isUtf16File
      ? utf16MarkBytes
      : bytes.length - this.utf8.length;
    this.overhead.unmapped = strayBytes;
    this.comment =
      findMapUrl(file.text) === null ? null : file.positionOf(withoutMapUrl(file.text).length);
  }

  toColumn(column: number): number {
    const { comment } = this;
    return this.advance(comment?.line === this.line ? Math.min(column, comment.column) : column);
  }

  nextLine(): number {
    const { utf8, overhead } = this;
    if (this.comment?.line === this.line)
      overhead['map-comment'] += this.advance(Number.POSITIVE_INFINITY);
    if (this.offset >= utf8.length) return Number.POSITIVE_INFINITY;
    const units = utf8[this.offset] === CR && utf8[this.offset + 1] === LF ? 2 : 1;
    const length = isSeparator(utf8, this.offset) ? 3 : units;
    overhead['line-ends'] += this.isUtf16File ? 2 * units : length;
    this.offset += length;
    this.line++;
    this.column = 0;
    return 1;
  }

  private advance(targetColumn: number): number {
    const { utf8 } = this;
    let { offset, column } = this;
    while (column < targetColumn && offset < utf8.length) {
      const byte = utf8[offset] as number;
      if (byte === LF || byte === CR || (byte === 0xe2 && isSeparator(utf8, offset))) break;
      const length = byte < 0x80 ? 1 : sequenceLength(utf8, offset);
      offset += length;
      column += length === 4 ? 2 : 1;
    }
    const passed = this.isUtf16File ? 2 * (column - this.column) : offset - this.offset;
    this.offset = offset;
    this.column = column;
    return passed;
  }
}
