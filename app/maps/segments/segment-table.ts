import { comparePositions, lastAtOrBefore, type Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import { lastWhere } from '../../base/support/search';
import type { MappingsCursor } from './mappings-cursor';
import { ABSENT, type Segment } from './segment';

export const BLOCK_SEGMENTS = 256;
const CACHED_BLOCKS = 512;

/** A summary of a block of segments, used to find the right block without decoding any. */
export interface Block {
  /** The generated position of its first segment. */
  readonly line: number;
  readonly column: number;
  readonly lowestSource: number;
  readonly highestSource: number;
}

/** The same `segment` object may be reused for every call, so a visitor must not keep it. */
export type SegmentVisitor = (segment: Omit<Segment, 'name' | 'ordinal'>, ordinal: number) => void;

export interface BlockIndex {
  readonly blockAt: (block: number) => Block;
  readonly count: number;
  /** No line has two segments with a source, so the map has no column information. */
  readonly isLineOnly: boolean;
  /** Where a malformed segment ended the decoding. Nothing from here on is known. */
  readonly brokenAt: Position | null;
  readonly load: (block: number) => readonly Segment[];
  /** Absent where the segments were not written as VLQs. */
  readonly cursorBefore?: (ordinal: number) => MappingsCursor;
  /** The segments are VLQs and were already sorted, so a segment's index equals its ordinal. */
  readonly isInWrittenOrder?: boolean;
}

/** A map's segments in the order of the generated code. Blocks are decoded as they are needed. */
export class SegmentTable {
  readonly count: number;
  readonly blockCount: number;
  readonly isLineOnly: boolean;
  readonly brokenAt: Position | null;
  readonly isInWrittenOrder: boolean;
  private readonly cache = new Map<number, readonly Segment[]>();

  constructor(private readonly index: BlockIndex) {
    this.count = index.count;
    this.blockCount = Math.ceil(index.count / BLOCK_SEGMENTS);
    this.isLineOnly = index.isLineOnly;
    this.brokenAt = index.brokenAt;
    this.isInWrittenOrder = index.isInWrittenOrder ?? false;
  }

  at(index: number): Segment | null {
    if (index < 0 || index >= this.count) return null;
    return this.block(Math.floor(index / BLOCK_SEGMENTS))[index % BLOCK_SEGMENTS] ?? null;
  }

  /** The index of the last segment that starts at or before `position`, or -1. */
  lastAtOrBefore(position: Position): number {
    const block = lastWhere(
      this.blockCount,
      (at) => comparePositions(this.index.blockAt(at), position) <= 0,
    );
    return block < 0 ? -1 : block * BLOCK_SEGMENTS + lastAtOrBefore(this.block(block), position);
  }

  /** The index of the first segment that starts at or after `position`, or `count`. */
  firstAtOrAfter({ line, column }: Position): number {
    return this.lastAtOrBefore({ line, column: column - 1 }) + 1;
  }

  /** The indices of the segments that point into one source. */
  *indicesOfSource(source: number): Generator<number> {
    const mayHold = ({ lowestSource, highestSource }: Block): boolean =>
      lowestSource <= source && source <= highestSource;
    for (let block = 0; block < this.blockCount; block++) {
      if (!mayHold(this.index.blockAt(block))) continue;
      for (const [index, segment] of this.block(block).entries()) {
        if (segment.source === source) yield block * BLOCK_SEGMENTS + index;
      }
    }
  }

  /** A cursor whose next segment has that ordinal. Null where the map has no VLQs. */
  cursorBefore(ordinal: number): MappingsCursor | null {
    return this.index.cursorBefore?.(ordinal) ?? null;
  }

  /** For scanning a whole map: avoids allocating an object per segment, and bypasses the cache. */
  visitBlock(block: number, visit: SegmentVisitor): void {
    const cursor = this.index.isInWrittenOrder && this.cursorBefore(block * BLOCK_SEGMENTS);
    if (!cursor) {
      for (const segment of this.index.load(block)) visit(segment, segment.ordinal);
      return;
    }
    const { totals } = cursor;
    const segment = { line: 0, column: 0, source: 0, sourceLine: 0, sourceColumn: 0 };
    for (let left = BLOCK_SEGMENTS; left > 0 && cursor.skip(1) === 1; left--) {
      segment.line = totals.line;
      segment.column = totals.column;
      segment.source = cursor.hasSource ? totals.source : ABSENT;
      segment.sourceLine = totals.sourceLine;
      segment.sourceColumn = totals.sourceColumn;
      visit(segment, totals.count - 1);
    }
  }

  private block(block: number): readonly Segment[] {
    if (this.cache.size > CACHED_BLOCKS) this.cache.clear();
    return getOrCompute(this.cache, block, () => this.index.load(block));
  }
}
