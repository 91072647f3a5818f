import type { SegmentNeighbours, SegmentPage, SegmentRow } from '../../api/segments';
import { hop } from '../../artifacts/lookup/hop';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { Mapping, MapSection } from '../../maps/map-section';
import { Numbering } from './numbering';
import { segmentText } from './written-segment';

export const MAX_CODE_LENGTH = 60;

function kindOf({ original, isInvalid, isRange }: Mapping): SegmentRow['kind'] {
  if (isInvalid) return 'invalid';
  if (!original) return 'null';
  return isRange ? 'range' : 'point';
}

function codeOf(stage: Stage, mapping: Mapping): string | null {
  const { start } = mapping;
  const end = stage.map.endOf(mapping);
  const length = end?.line === start.line ? end.column - start.column : MAX_CODE_LENGTH;
  const code = stage.text()?.peek(start, Math.min(length, MAX_CODE_LENGTH))?.after;
  return code?.split(/[\r\n\u2028\u2029]/)[0] ?? null;
}

export function segmentRow(stage: Stage, mapping: Mapping): SegmentRow {
  const { start, original } = mapping;
  return {
    index: Numbering.of(stage.map).numberOf(mapping),
    text: segmentText(mapping),
    start,
    code: codeOf(stage, mapping),
    kind: kindOf(mapping),
    original: original && { ...original, source: original.source.displayName },
  };
}

/** The generated position from which a section cannot be read. Null if all of it can. */
export function brokenAt(section: MapSection): Position | null {
  const local = section.segments().brokenAt;
  return section.failure ? section.offset : local && section.toGlobal(local);
}

export function segmentPage(stage: Stage, from: number, count: number): SegmentPage {
  const numbering = Numbering.of(stage.map);
  const mappings = Array.from({ length: count }, (_, row) => numbering.at(from + row));
  const broken = stage.map.sections.find(brokenAt);
  return {
    total: numbering.total,
    addressing: stage.addressing,
    rows: mappings.flatMap((mapping) => (mapping ? segmentRow(stage, mapping) : [])),
    brokenAt: broken ? brokenAt(broken) : null,
  };
}

/** The numbers of a mapping and its neighbours. With no mapping, the neighbours of `position`. */
export function placeInSegmentList(
  { map }: Stage,
  mapping: Mapping | null,
  position: Position,
): SegmentNeighbours {
  const numbering = Numbering.of(map);
  const index = mapping && numbering.numberOf(mapping);
  const next = index === null ? numbering.countUpTo(position) : index + 1;
  const previous = (index ?? next) - 1;
  return {
    index,
    previous: previous < 0 ? null : previous,
    next: next < numbering.total ? next : null,
  };
}

export function segmentPlace(stage: Stage, position: Position): SegmentNeighbours {
  return placeInSegmentList(stage, hop(stage, position, true).mapping, position);
}
