import type { JsonValue } from '../json/json-value';
import { indexSegments } from '../segments/index-segments';
import { ABSENT, type Segment } from '../segments/segment';
import type { SegmentTable } from '../segments/segment-table';

function isSegment(value: unknown): value is number[] {
  const isInt32 = (field: unknown): boolean => typeof field === 'number' && (field | 0) === field;
  return Array.isArray(value) && [1, 4, 5].includes(value.length) && value.every(isInt32);
}

function toSegment(entry: readonly number[], line: number, ordinal: number): Segment {
  const [column = 0, source = ABSENT, sourceLine = 0, sourceColumn = 0, name = ABSENT] = entry;
  return { line, column, source, sourceLine, sourceColumn, name, ordinal };
}

/**
 * Reads decoded `mappings`, as some libraries write them: an array of lines, each an array of
 * segments with absolute numbers.
 */
export function readDecodedMappings(mappings: JsonValue): SegmentTable {
  const segments: Segment[] = [];
  for (const [line, entries] of mappings.asArray().entries()) {
    if (!Array.isArray(entries) || !entries.every(isSegment)) {
      return indexSegments(segments, { line, column: 0 });
    }
    for (const entry of entries) segments.push(toSegment(entry, line, segments.length));
  }
  return indexSegments(segments, null);
}
