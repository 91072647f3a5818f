import { comparePositions, type Position } from '../../base/position';
import { type Checkpoint, MappingsCursor } from './mappings-cursor';
import { ABSENT, type Segment } from './segment';
import { BLOCK_SEGMENTS, type Block, type BlockIndex, SegmentTable } from './segment-table';

function decode(cursor: MappingsCursor, limit: number): Segment[] {
  const segments: Segment[] = [];
  while (segments.length < limit) {
    const segment = cursor.next();
    if (!segment) break;
    segments.push(segment);
  }
  return segments;
}

/**
 * The earliest position where a malformed segment could start: just after its line's last valid
 * one.
 */
function brokenAt(
  { isBroken, totals: { line } }: MappingsCursor,
  last: Segment | undefined,
): Position | null {
  return isBroken ? { line, column: last?.line === line ? last.column + 1 : 0 } : null;
}

/** Builds a table from decoded segments, which may be in any order. */
export function indexSegments(
  segments: Segment[],
  brokenAt: Position | null,
  cursorBefore?: BlockIndex['cursorBefore'],
): SegmentTable {
  segments.sort(comparePositions);
  const load = (block: number): Segment[] =>
    segments.slice(block * BLOCK_SEGMENTS, (block + 1) * BLOCK_SEGMENTS);
  const blocks = Array.from(
    { length: Math.ceil(segments.length / BLOCK_SEGMENTS) },
    (_, block): Block => {
      const members = load(block);
      const sources = members.map(({ source }) => source).filter((source) => source !== ABSENT);
      const { line = 0, column = 0 } = members[0] ?? {};
      return {
        line,
        column,
        lowestSource: Math.min(...sources),
        highestSource: Math.max(...sources),
      };
    },
  );
  const mapped = segments.filter(({ source }) => source !== ABSENT);
  const isLineOnly = mapped.every(({ line }, index) => line !== mapped[index - 1]?.line);
  return new SegmentTable({
    blocks,
    count: segments.length,
    isLineOnly,
    brokenAt,
    load,
    cursorBefore,
  });
}

function cursorsFrom(
  bytes: Uint8Array,
  checkpoints: readonly Checkpoint[],
): (ordinal: number) => MappingsCursor {
  return (ordinal) => {
    const cursor = new MappingsCursor(bytes, checkpoints[Math.floor(ordinal / BLOCK_SEGMENTS)]);
    cursor.skip(ordinal % BLOCK_SEGMENTS);
    return cursor;
  };
}

/** Decodes and sorts all segments. Unsorted maps are rare, so this need not be fast. */
function indexUnsorted(bytes: Uint8Array): SegmentTable {
  const cursor = new MappingsCursor(bytes);
  const checkpoints: Checkpoint[] = [];
  const segments: Segment[] = [];
  while (segments.length === checkpoints.length * BLOCK_SEGMENTS) {
    checkpoints.push({ ...cursor.totals });
    segments.push(...decode(cursor, BLOCK_SEGMENTS));
  }
  return indexSegments(
    segments,
    brokenAt(cursor, segments.at(-1)),
    cursorsFrom(bytes, checkpoints),
  );
}

/** Scans `mappings` once, keeping only a checkpoint for each block of segments. */
export function indexMappings(bytes: Uint8Array): SegmentTable {
  const cursor = new MappingsCursor(bytes);
  const { totals } = cursor;
  const blocks: Block[] = [];
  const checkpoints: Checkpoint[] = [];
  while (cursor.isSorted) {
    checkpoints.push({ ...totals });
    if (cursor.skip(1) === 0) break;
    const { line, column, source } = totals;
    cursor.lowestSource = source;
    cursor.highestSource = source;
    cursor.skip(BLOCK_SEGMENTS - 1);
    blocks.push({
      line,
      column,
      lowestSource: cursor.lowestSource,
      highestSource: cursor.highestSource,
    });
  }

  if (!cursor.isSorted) return indexUnsorted(bytes);
  const load = (block: number): Segment[] =>
    decode(new MappingsCursor(bytes, checkpoints[block]), BLOCK_SEGMENTS);
  return new SegmentTable({
    blocks,
    count: totals.count,
    isLineOnly: !cursor.hasColumns,
    brokenAt: cursor.isBroken ? brokenAt(cursor, load(blocks.length - 1).at(-1)) : null,
    load,
    cursorBefore: cursorsFrom(bytes, checkpoints),
    isInWrittenOrder: true,
  });
}
