import type { Position } from '../../position';
import { ABSENT, COLUMN, LINE, SLOTS, SOURCE } from './segment';

/** What is remembered of a block of segments, to find it again without decoding it. */
export interface BlockSummary {
  /** The generated position of its first segment. */
  readonly line: number;
  readonly column: number;
  readonly lowestSource: number;
  readonly highestSource: number;
}

/** Notes what look-ups need to know of a map's segments, one block after another. */
export class SegmentSurvey {
  readonly blocks: BlockSummary[] = [];
  count = 0;
  sorted = true;
  /** Some line has two segments with a source. */
  hasColumns = false;
  private lastLine = -1;
  private lastColumn = 0;
  private lastMappedLine = -1;

  get last(): Position {
    return { line: this.lastLine, column: this.lastColumn };
  }

  add(slots: Int32Array, count: number): void {
    let { lastLine, lastColumn, lastMappedLine, sorted, hasColumns } = this;
    let lowestSource = 2 ** 30 - 1;
    let highestSource = -1;
    for (let at = 0; at < count * SLOTS; at += SLOTS) {
      const line = slots[at + LINE] as number;
      const column = slots[at + COLUMN] as number;
      const source = slots[at + SOURCE] as number;
      if (line === lastLine && column < lastColumn) sorted = false;
      lastLine = line;
      lastColumn = column;
      if (source === ABSENT) continue;
      if (line === lastMappedLine) hasColumns = true;
      lastMappedLine = line;
      if (source < lowestSource) lowestSource = source;
      if (source > highestSource) highestSource = source;
    }
    this.lastLine = lastLine;
    this.lastColumn = lastColumn;
    this.lastMappedLine = lastMappedLine;
    this.sorted = sorted;
    this.hasColumns = hasColumns;
    this.count += count;
    const line = slots[LINE] ?? 0;
    this.blocks.push({ line, column: slots[COLUMN] ?? 0, lowestSource, highestSource });
  }
}
