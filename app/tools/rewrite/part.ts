import { basename } from 'pathe';
import type { Stage } from '../../artifacts/lookup/stage';
import { Failure } from '../../base/failure';
import { addOffset, formatPosition, type Position } from '../../base/position';
import { LINES_PER_RAM_SEGMENT } from '../../maps/dialects/metro';
import type { MapSection } from '../../maps/map-section';
import { isBefore } from './output-mappings';

/** An input map, and the offset of its generated code in the file that the new map describes. */
export interface MapPart {
  readonly stage: Stage;
  readonly offset: Position;
}

/** A section, with the span that it covers in the new generated file. */
export interface PlacedSection {
  readonly stage: Stage;
  readonly section: MapSection;
  readonly start: Position;
  readonly end: Position | null;
}

/** A map's sections, except a RAM bundle's extra segments, which stay in `x_facebook_segments`. */
export function ownSections({ map }: Stage): readonly MapSection[] {
  if (!map.json.get('x_facebook_segments')) return map.sections;
  return map.sections.filter(({ offset }) => offset.line < LINES_PER_RAM_SEGMENT);
}

export function placeSections(parts: readonly MapPart[]): PlacedSection[] {
  const placed = parts.flatMap(({ stage, offset }) =>
    ownSections(stage).map((section) => ({
      stage,
      section,
      start: addOffset(section.offset, offset),
    })),
  );
  return placed.map((one, index) => ({ ...one, end: placed[index + 1]?.start ?? null }));
}

/** Throws where a part starts at or before the last mapping, or section, of the part before it. */
export function refuseOverlaps(parts: readonly MapPart[]): void {
  for (const [index, { stage, offset }] of parts.entries()) {
    const next = parts[index + 1];
    if (!next) return;
    const ends = ownSections(stage).map(
      (section) => section.mapping(section.segments().count - 1)?.start ?? section.offset,
    );
    const clash = ends
      .map((end) => addOffset(end, offset))
      .findLast((end) => !isBefore(end, next.offset));
    if (!clash) continue;
    const text = `${basename(next.stage.mapPath)} starts at ${formatPosition(next.offset)}, and ${basename(stage.mapPath)} runs to ${formatPosition(clash)}. Give it a later offset.`;
    throw new Failure('overlapping-maps', text);
  }
}
