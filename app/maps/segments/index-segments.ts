import type { Bytes } from '../../base/ports';
import { comparePositions, type Position } from '../../base/position';
import { savedIndex } from '../../base/text/bytes';
import { Checkpoints, scanMappings } from './checkpoints';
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
function brokenAt(line: number, last: Segment | undefined): Position {
  return { line, column: last?.line === line ? last.column + 1 : 0 };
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
    blockAt: (block) => blocks[block] as Block,
    count: segments.length,
    isLineOnly,
    brokenAt,
    load,
    cursorBefore,
  });
}

function cursorsFrom(
  bytes: Bytes,
  checkpointAt: (block: number) => Checkpoint | undefined,
): (ordinal: number) => MappingsCursor {
  return (ordinal) => {
    const cursor = new MappingsCursor(bytes, checkpointAt(Math.floor(ordinal / BLOCK_SEGMENTS)));
    cursor.skip(ordinal % BLOCK_SEGMENTS);
    return cursor;
  };
}

/** Decodes and sorts all segments. Unsorted maps are rare, so this need not be fast. */
function indexUnsorted(bytes: Bytes): SegmentTable {
  const cursor = new MappingsCursor(bytes);
  const checkpoints: Checkpoint[] = [];
  const segments: Segment[] = [];
  while (segments.length === checkpoints.length * BLOCK_SEGMENTS) {
    checkpoints.push({ ...cursor.totals });
    segments.push(...decode(cursor, BLOCK_SEGMENTS));
  }
  return indexSegments(
    segments,
    cursor.isBroken ? brokenAt(cursor.totals.line, segments.at(-1)) : null,
    cursorsFrom(bytes, (block) => checkpoints[block]),
  );
}

/** Keeps only a checkpoint for each block of segments, unless they are unsorted. */
export function indexMappings(bytes: Bytes): SegmentTable {
  const numbers = savedIndex(bytes, 'mappings', () => scanMappings(bytes));
  if (!numbers) return indexUnsorted(bytes);
  const checkpoints = new Checkpoints(numbers);
  const { count, hasColumns, brokenLine } = checkpoints;
  const load = (block: number): Segment[] =>
    decode(new MappingsCursor(bytes, checkpoints.before(block)), BLOCK_SEGMENTS);
  const lastBlock = Math.ceil(count / BLOCK_SEGMENTS) - 1;
  return new SegmentTable({
    blockAt: (block) => checkpoints.blockAt(block),
    count,
    isLineOnly: !hasColumns,
    brokenAt: brokenLine === null ? null : brokenAt(brokenLine, load(lastBlock).at(-1)),
    load,
    cursorBefore: cursorsFrom(bytes, (block) => checkpoints.before(block)),
    isInWrittenOrder: true,
  });
}
