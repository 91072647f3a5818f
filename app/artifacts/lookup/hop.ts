import { addOffset, comparePositions, type Position, subtractOffset } from '../../base/position';
import { countsSourceBytes } from '../../maps/dialects/metro';
import type { Mapping, OriginalLocation } from '../../maps/map-section';
import type { Stage } from './stage';

/** How the position relates to the mapping that was found, or why none was found. */
export type Landing =
  | 'exact'
  | 'within'
  /** A range mapping covers it. */
  | 'range'
  /** Its line has no mapping at or before it. */
  | 'earlier-line'
  /** The frame had no column, so the first mapping of its line is used. */
  | 'line-start'
  | 'null-mapping'
  | 'no-mapping'
  | 'past-file'
  | 'past-map'
  | 'invalid-mapping'
  | 'unreadable-section'
  | 'damaged-map';

/** One position looked up in one map. */
export interface Hop {
  readonly stage: Stage;
  readonly position: Position;
  readonly landing: Landing;
  readonly mapping: Mapping | null;
  readonly original: OriginalLocation | null;
  /**
   * Set if the function that contains `mapping` ends before the position. `original` is then the
   * call (`placed`), the code before that function (`nearby`), or still inside the function
   * (`unplaced`).
   */
  readonly afterFunction?: 'placed' | 'nearby' | 'unplaced';
}

function firstSourceMappingOnLine(stage: Stage, from: Position): Mapping | null {
  for (const mapping of stage.map.mappingsFrom(from)) {
    if (mapping.start.line !== from.line) break;
    if (mapping.original) return mapping;
  }
  return null;
}

/** The first mapping of the line, if `position` is in the indentation before it. */
function mappingAfterIndent(stage: Stage, position: Position): Mapping | null {
  const next = firstSourceMappingOnLine(stage, position);
  const before = next && stage.text()?.peek(next.start, next.start.column)?.before;
  return before?.trim() === '' ? next : null;
}

function findMapping(
  stage: Stage,
  position: Position,
  hasColumn: boolean,
): [Landing, Mapping | null] {
  const { map } = stage;
  const section = map.sectionAt(position);
  const brokenAt = section?.segments().brokenAt;
  if (section?.failure) return ['unreadable-section', null];
  if (section && brokenAt && comparePositions(section.toLocal(position), brokenAt) >= 0) {
    return ['damaged-map', null];
  }

  const lineStart = hasColumn ? null : firstSourceMappingOnLine(stage, position);
  if (lineStart) return ['line-start', lineStart];

  const mapping = map.mappingAt(position);
  const isDirectHit = mapping !== null && comparePositions(mapping.start, position) === 0;
  if (!isDirectHit && stage.text()?.peek(position, 0) === null) return ['past-file', null];

  if (mapping?.isRange && mapping.original && !isDirectHit) return ['range', mapping];

  const isOnLine = mapping?.start.line === position.line;
  const indented = isOnLine ? null : mappingAfterIndent(stage, position);
  if (indented) return ['within', indented];
  if (!mapping) return ['no-mapping', null];
  if (mapping.isInvalid) return ['invalid-mapping', mapping];
  if (!mapping.original) return ['null-mapping', mapping];
  if (isOnLine) return [isDirectHit ? 'exact' : 'within', mapping];
  return map.endOf(mapping) ? ['earlier-line', mapping] : ['past-map', null];
}

function originalOf(
  stage: Stage,
  position: Position,
  landing: Landing,
  mapping: Mapping | null,
): OriginalLocation | null {
  const original = mapping?.original;
  if (!original) return null;
  if (landing === 'range') {
    const distance = subtractOffset(position, mapping.start);
    return { ...original, position: addOffset(distance, original.position), name: null };
  }
  const file = countsSourceBytes(stage.map) ? stage.original(original.source) : null;
  return file?.ok
    ? { ...original, position: file.value.fromUtf8Column(original.position) }
    : original;
}

export function hop(stage: Stage, position: Position, hasColumn: boolean): Hop {
  const [landing, mapping] = findMapping(stage, position, hasColumn);
  const usedPosition = landing === 'line-start' && mapping ? mapping.start : position;
  return {
    stage,
    position: usedPosition,
    landing,
    mapping,
    original: originalOf(stage, position, landing, mapping),
  };
}
