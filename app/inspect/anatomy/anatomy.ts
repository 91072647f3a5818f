import { basename } from 'pathe';
import type { DecodedSegment, SegmentAnatomy } from '../../api/segments';
import { hop } from '../../artifacts/lookup/hop';
import type { Stage } from '../../artifacts/lookup/stage';
import { comparePositions, type Position, START } from '../../base/position';
import { plural } from '../../base/wording/quantities';
import { countsSourceBytes, inUtf16 } from '../../maps/dialects/metro';
import { isRevision2 } from '../../maps/dialects/revision-2';
import type { Mapping } from '../../maps/map-section';
import { explainChoice } from './explain-choice';
import { Numbering } from './numbering';
import { MAX_CODE_LENGTH, placeInSegmentList, segmentRow } from './segment-rows';
import { writtenSegment } from './written-segment';

function whyNoVlqs({ section }: Mapping): string {
  return isRevision2(section.json)
    ? 'This map is of revision 2, which lists runs of characters. It has no VLQs or deltas to decode.'
    : 'This map’s “mappings” is a list of numbers that are already decoded. It has no VLQs or deltas to decode.';
}

function remarksOn(stage: Stage, mapping: Mapping): string[] {
  const { section, index, original } = mapping;
  const segment = section.segments().at(index);
  const remarks: string[] = [];
  if (comparePositions(section.offset, START) !== 0) {
    const columns = segment?.line === 0 ? ` and ${plural(section.offset.column, 'column')}` : '';
    const number = stage.map.sections.indexOf(section) + 1;
    remarks.push(
      `It is in section ${number}, whose offset adds ${plural(section.offset.line, 'line')}${columns}.`,
    );
  }
  if (segment?.ordinal !== index)
    remarks.push('Its line is written out of order, and is sorted before a look-up.');
  if (mapping.isRange)
    remarks.push('“rangeMappings” marks it as a range, which maps character by character.');
  if (mapping.isRangeAmbiguous)
    remarks.push(
      'The encoding of “rangeMappings” is a guess, and another possible encoding gives a different result here.',
    );
  if (original && countsSourceBytes(stage.map))
    remarks.push('Hermes counts original columns in UTF-8 bytes.');
  const next = original && stage.next(original.source).stage;
  if (next)
    remarks.push(
      `That source was itself generated, so the look-up continues in ${basename(next.mapPath)}.`,
    );
  return remarks;
}

function originalCode(stage: Stage, { original }: Mapping): string | null {
  const file = original && stage.original(original.source);
  if (!file?.ok || !original) return null;
  const { line, column } = inUtf16(stage.map, file.value, original.position);
  return file.value.line(line).slice(column, column + MAX_CODE_LENGTH);
}

function dissect(stage: Stage, mapping: Mapping): DecodedSegment {
  const written = writtenSegment(mapping, Numbering.of(stage.map).firstOf(mapping.section));
  return {
    ...segmentRow(stage, mapping),
    originalCode: originalCode(stage, mapping),
    written,
    remarks: written ? remarksOn(stage, mapping) : [whyNoVlqs(mapping)],
  };
}

/** Decodes one segment, chosen by its number or by looking up a position. */
export function segmentAnatomy(stage: Stage, at: number | Position): SegmentAnatomy {
  const numbering = Numbering.of(stage.map);
  // The map may have been rebuilt with fewer segments since the number was chosen.
  const chosen = typeof at === 'number' ? numbering.at(Math.min(at, numbering.total - 1)) : null;
  const { line, column } = typeof at === 'number' ? (chosen?.start ?? START) : at;
  const lookup = hop(stage, { line, column: Math.max(column, 0) }, true);
  const mapping = chosen ?? lookup.mapping;
  return {
    ...placeInSegmentList(stage, mapping, lookup.position),
    total: numbering.total,
    addressing: stage.addressing,
    segment: mapping && dissect(stage, mapping),
    why: explainChoice(lookup, mapping),
  };
}
