import type { Bytes } from '../../base/ports';
import { type Checkpoint, MappingsCursor } from './mappings-cursor';
import { BLOCK_SEGMENTS, type Block } from './segment-table';

// The index of sorted `mappings` is a flat list of numbers, so that it can be saved and used as it
// is. A header is followed by a record for each block: the checkpoint before it, then its summary.
// The last record is only a checkpoint.

const HEADER_LENGTH = 3;
const CHECKPOINT_LENGTH = 7;
const RECORD_LENGTH = CHECKPOINT_LENGTH + 4;
const NOT_BROKEN = -1;

/** Null if the segments are not sorted. */
export function scanMappings(bytes: Bytes): Int32Array | null {
  const cursor = new MappingsCursor(bytes, undefined, 'pass');
  const { totals } = cursor;
  const numbers = [0, 0, 0];
  while (cursor.isSorted) {
    numbers.push(totals.offset, totals.line, totals.column, totals.source);
    numbers.push(totals.sourceLine, totals.sourceColumn, totals.name);
    if (cursor.skip(1) === 0) break;
    const { line, column, source } = totals;
    cursor.lowestSource = source;
    cursor.highestSource = source;
    cursor.skip(BLOCK_SEGMENTS - 1);
    numbers.push(line, column, cursor.lowestSource, cursor.highestSource);
  }
  if (!cursor.isSorted) return null;
  const index = Int32Array.from(numbers);
  index.set([totals.count, Number(cursor.hasColumns), cursor.isBroken ? totals.line : NOT_BROKEN]);
  return index;
}

/** Reads what `scanMappings` gives. */
export class Checkpoints {
  readonly count: number;
  readonly hasColumns: boolean;
  /** The line on which a malformed segment ended the scan. */
  readonly brokenLine: number | null;

  constructor(private readonly numbers: Int32Array) {
    this.count = this.at(0);
    this.hasColumns = this.at(1) === 1;
    this.brokenLine = this.at(2) === NOT_BROKEN ? null : this.at(2);
  }

  before(block: number): Checkpoint | undefined {
    const start = HEADER_LENGTH + block * RECORD_LENGTH;
    if (block < 0 || start >= this.numbers.length) return undefined;
    return {
      offset: this.at(start),
      count: Math.min(block * BLOCK_SEGMENTS, this.count),
      line: this.at(start + 1),
      column: this.at(start + 2),
      source: this.at(start + 3),
      sourceLine: this.at(start + 4),
      sourceColumn: this.at(start + 5),
      name: this.at(start + 6),
    };
  }

  blockAt(block: number): Block {
    const start = HEADER_LENGTH + block * RECORD_LENGTH + CHECKPOINT_LENGTH;
    return {
      line: this.at(start),
      column: this.at(start + 1),
      lowestSource: this.at(start + 2),
      highestSource: this.at(start + 3),
    };
  }

  private at(index: number): number {
    return this.numbers[index] as number;
  }
}
