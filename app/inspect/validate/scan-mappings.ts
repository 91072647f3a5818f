import type { Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import type { MapSection } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import { MappingsCursor } from '../../maps/segments/mappings-cursor';
import { ABSENT, type Segment } from '../../maps/segments/segment';
import type { SegmentTable } from '../../maps/segments/segment-table';
import type { SourceMap } from '../../maps/source-map';

const SEGMENTS_PER_STEP = 1024;
const SKIPPED_PER_STEP = 64 * 1024;

/** A `Mapping` as one flat object. Its own line and column are the generated position. */
export interface ScannedMapping extends Position {
  /** Null for a null mapping, and for an invalid one. */
  readonly source: MapSource | null;
  readonly sourceLine: number;
  readonly sourceColumn: number;
  readonly name: string | null;
}

export function startOf({ line, column }: ScannedMapping): Position {
  return { line, column };
}

export function targetOf({ sourceLine, sourceColumn }: ScannedMapping): Position {
  return { line: sourceLine, column: sourceColumn };
}

function* isSorted(mappings: Uint8Array): Steps<boolean> {
  const cursor = new MappingsCursor(mappings);
  do yield;
  while (cursor.isSorted && cursor.skip(SKIPPED_PER_STEP) > 0);
  return cursor.isSorted;
}

/**
 * Returns a function that gives each segment in turn. Where it can, it bypasses the table's cache,
 * since keeping millions of segments for a while costs far more than decoding them.
 */
function* segmentReader(table: SegmentTable): Steps<() => Segment | null> {
  // Read all at once: the table's own cursors go to the disk for each block of a large map.
  const bytes = table.cursorBefore(0)?.bytes.subarray(0);
  if (bytes && (yield* isSorted(bytes))) {
    const cursor = new MappingsCursor(bytes);
    return () => cursor.next();
  }
  let index = 0;
  return () => table.at(index++);
}

function resolve({ offset, sources, names }: MapSection, segment: Segment): ScannedMapping {
  const { line, column, sourceLine, sourceColumn } = segment;
  const isValid = segment.source >= 0 && column >= 0 && sourceLine >= 0 && sourceColumn >= 0;
  return {
    line: offset.line + line,
    column: line === 0 ? offset.column + column : column,
    source: isValid ? (sources[segment.source] ?? null) : null,
    sourceLine,
    sourceColumn,
    name: segment.name === ABSENT ? null : names.at(segment.name),
  };
}

/** Visits every mapping, in the order of the generated code. */
export function* scanMappings(
  map: SourceMap,
  visit: (mapping: ScannedMapping) => void,
): Steps<void> {
  for (const section of map.sections) {
    const next = yield* segmentReader(section.segments());
    const visitSome = (): boolean => {
      for (let left = SEGMENTS_PER_STEP; left > 0; left--) {
        const segment = next();
        if (!segment) return false;
        visit(resolve(section, segment));
      }
      return true;
    };
    while (visitSome()) yield;
  }
}
