import { attempt } from '../../base/failure';
import type { Bytes } from '../../base/ports';
import { borrow } from '../../base/text/bytes';
import { decodeUtf8 } from '../../base/text/encoding';
import { ABSENT, type Segment } from './segment';
import { VlqReader } from './vlq';
import {
  LENGTH_MASK,
  MAX_PACKED_LENGTH,
  NO_VLQ,
  PACKED_ZERO,
  VALUE_SHIFT,
  vlqAt,
} from './vlq-table';

const COMMA = 0x2c;
const SEMICOLON = 0x3b;
/** `skipFast` reads up to this many bytes ahead, so the last segments go to `skipOneStrictly`. */
const LOOK_AHEAD = 5 * MAX_PACKED_LENGTH + 2;
/** How much is read at once: about a block of segments, or far more in a pass over all of them. */
const WINDOW_BYTES = { block: 2048, pass: 256 * 1024 };
const NO_WINDOW: DataView = new DataView(new ArrayBuffer(0));

/** What a cursor needs to resume decoding: a byte offset, and the running totals there. */
export interface Checkpoint {
  offset: number;
  count: number;
  line: number;
  column: number;
  source: number;
  sourceLine: number;
  sourceColumn: number;
  name: number;
}

const BEGINNING: Checkpoint = {
  offset: 0,
  count: 0,
  line: 0,
  column: 0,
  source: 0,
  sourceLine: 0,
  sourceColumn: 0,
  name: 0,
};

/** Moves through `mappings`, summing its deltas and recording facts about the segments. */
export class MappingsCursor {
  readonly totals: Checkpoint;
  /** The next segment is malformed. Later ones are relative to it, so they cannot be decoded. */
  isBroken = false;
  isSorted = true;
  /** Some line has two segments with a source. */
  hasColumns = false;
  /** The lowest and highest source index seen. The caller may reset them. */
  lowestSource = 0;
  highestSource = 0;
  /** The most recent segment has a source. */
  hasSource = false;
  private hasName = false;
  private lastMappedLine = -1;
  /** The part of `bytes` that has been read, and its offset there. */
  private view = NO_WINDOW;
  private viewStart = 0;

  /** A cursor that `readsFor` a pass borrows its bytes, so nothing else may while it is in use. */
  constructor(
    readonly bytes: Bytes,
    from: Checkpoint = BEGINNING,
    private readonly readsFor: keyof typeof WINDOW_BYTES = 'block',
  ) {
    // V8 gives spread copies varying hidden classes. `skipFast` would then be deoptimised on every
    // call, which makes decoding a block many times slower.
    const { offset, count, line, column, source, sourceLine, sourceColumn, name } = from;
    this.totals = { offset, count, line, column, source, sourceLine, sourceColumn, name };
  }

  /** Skips up to `wanted` segments, and returns how many it skipped. */
  skip(wanted: number): number {
    const first = this.totals.count;
    const goal = first + wanted;
    do {
      this.readAround(this.totals.offset);
      this.skipFast(goal);
    } while (this.totals.count < goal && this.skipOneStrictly());
    return this.totals.count - first;
  }

  next(): Segment | null {
    if (this.skip(1) === 0) return null;
    const { line, column, source, sourceLine, sourceColumn, name, count } = this.totals;
    return {
      line,
      column,
      source: this.hasSource ? source : ABSENT,
      sourceLine,
      sourceColumn,
      name: this.hasName ? name : ABSENT,
      ordinal: count - 1,
    };
  }

  /**
   * The hot loop. It stops at a malformed segment, a negative column delta or a very long number.
   */
  private skipFast(goal: number): void {
    const { view, viewStart, totals } = this;
    const end = view.byteLength - LOOK_AHEAD;
    const ignoredSourceStep = this.hasColumns ? PACKED_ZERO : NO_VLQ;
    let { count, column, sourceLine, sourceColumn, name } = totals;
    let offset = totals.offset - viewStart;

    while (count < goal && offset < end) {
      // A separator reads as `NO_VLQ`, with length and value 0, so all five reads need no branch.
      let at = offset;
      const columnStep = vlqAt(view, at);
      at += columnStep & LENGTH_MASK;
      const sourceStep = vlqAt(view, at);
      at += sourceStep & LENGTH_MASK;
      const lineStep = vlqAt(view, at);
      at += lineStep & LENGTH_MASK;
      const sourceColumnStep = vlqAt(view, at);
      at += sourceColumnStep & LENGTH_MASK;
      const nameStep = vlqAt(view, at);
      at += nameStep & LENGTH_MASK;
      const separator = view.getUint8(at);
      if (separator !== COMMA && separator !== SEMICOLON) break;
      if (columnStep < 0 || (sourceColumnStep === NO_VLQ && sourceStep !== NO_VLQ)) break;

      if (columnStep === NO_VLQ) {
        offset++;
        if (separator === COMMA) continue;
        totals.line++;
        column = 0;
        continue;
      }
      offset = separator === COMMA ? at + 1 : at;
      column = (column + (columnStep >> VALUE_SHIFT)) | 0;
      sourceLine = (sourceLine + (lineStep >> VALUE_SHIFT)) | 0;
      sourceColumn = (sourceColumn + (sourceColumnStep >> VALUE_SHIFT)) | 0;
      name = (name + (nameStep >> VALUE_SHIFT)) | 0;
      // A source delta of 0 matters only for setting `hasColumns`, so it is ignored once that is
      // set.
      if (sourceStep !== ignoredSourceStep && sourceStep !== NO_VLQ)
        this.addSourceDelta(sourceStep >> VALUE_SHIFT);
      if (++count === goal) {
        this.hasSource = sourceStep !== NO_VLQ;
        this.hasName = nameStep !== NO_VLQ;
      }
    }

    totals.offset = viewStart + offset;
    totals.count = count;
    totals.column = column;
    totals.sourceLine = sourceLine;
    totals.sourceColumn = sourceColumn;
    totals.name = name;
  }

  /** Moves the view to `offset`, unless it already holds what `skipFast` would read from there. */
  private readAround(offset: number): void {
    const { bytes, viewStart } = this;
    const viewEnd = viewStart + this.view.byteLength;
    if (offset >= viewStart && viewEnd >= Math.min(offset + LOOK_AHEAD + 1, bytes.length)) return;
    const end = offset + WINDOW_BYTES[this.readsFor];
    const part =
      this.readsFor === 'pass' ? borrow(bytes, offset, end) : bytes.subarray(offset, end);
    this.view = new DataView(part.buffer, part.byteOffset, part.length);
    this.viewStart = offset;
  }

  private byteAt(offset: number): number | undefined {
    if (offset >= this.bytes.length) return undefined;
    this.readAround(offset);
    return this.view.getUint8(offset - this.viewStart);
  }

  private addSourceDelta(step: number): void {
    const { totals } = this;
    totals.source = (totals.source + step) | 0;
    this.lowestSource = Math.min(this.lowestSource, totals.source);
    this.highestSource = Math.max(this.highestSource, totals.source);
    if (this.lastMappedLine === totals.line) this.hasColumns = true;
    this.lastMappedLine = totals.line;
  }

  /** Skips one segment with full validation. Returns false at the end or at a malformed segment. */
  private skipOneStrictly(): boolean {
    const { bytes, totals } = this;
    const isSeparator = (at: number): boolean => {
      const byte = this.byteAt(at);
      return byte === COMMA || byte === SEMICOLON;
    };
    for (; isSeparator(totals.offset); totals.offset++) {
      if (this.byteAt(totals.offset) === COMMA) continue;
      totals.line++;
      totals.column = 0;
    }
    if (totals.offset >= bytes.length) return false;

    let end = totals.offset;
    while (end < bytes.length && !isSeparator(end)) end++;
    const text = bytes.subarray(totals.offset, end);
    const steps = attempt(() => new VlqReader(decodeUtf8(text)).rest('signed'));
    this.isBroken = !steps.ok || ![1, 4, 5].includes(steps.value.length);
    if (!steps.ok || this.isBroken) return false;

    const [column = 0, source, sourceLine = 0, sourceColumn = 0, name] = steps.value;
    if (column < 0 || totals.column + column >= 2 ** 31) this.isSorted = false;
    if (source !== undefined) this.addSourceDelta(source);
    this.hasSource = source !== undefined;
    this.hasName = name !== undefined;
    totals.offset = end;
    totals.count++;
    totals.column = (totals.column + column) | 0;
    totals.sourceLine = (totals.sourceLine + sourceLine) | 0;
    totals.sourceColumn = (totals.sourceColumn + sourceColumn) | 0;
    totals.name = (totals.name + (name ?? 0)) | 0;
    return true;
  }
}
