import { hop } from '../../artifacts/lookup/hop';
import type { Stage } from '../../artifacts/lookup/stage';
import { comparePositions, formatPosition, type Position } from '../../base/position';
import { plural } from '../../base/wording/quantities';
import { describeGuess } from '../../maps/dialects/range-mappings';
import type { Mapping, MapSection, OriginalPlace } from '../../maps/map-section';
import type { Losses } from '../outcome';

/** From `start` on, the generated code comes from `original`, or from nowhere. */
export interface Mark {
  readonly start: Position;
  readonly original: OriginalPlace | null;
  readonly isRange: boolean;
}

export function gapAt(start: Position): Mark {
  return { start, original: null, isRange: false };
}

export function isBefore(position: Position, limit: Position | null): boolean {
  return limit === null || comparePositions(position, limit) < 0;
}

/** Says what a section cannot pass on, in whichever map of a chain it lies. */
export function noteFaults(section: MapSection, losses: Losses): void {
  const { failure, offset } = section;
  if (failure) {
    const text = `The section at ${formatPosition(offset)} cannot be read, so its code is left unmapped. ${failure.text}`;
    losses.add('unreadable-section', text);
  }
  const { brokenAt } = section.segments();
  if (brokenAt) {
    const text = `The mappings are damaged at ${formatPosition(section.toGlobal(brokenAt))}, so the code after that is left unmapped.`;
    losses.add('damaged-map', text);
  }
  const ranges = section.ranges();
  if (ranges && ranges.readings.length > 1)
    losses.add('range-encoding-guess', describeGuess(ranges));
  if (ranges?.readings.length === 0)
    losses.add('invalid-range-mappings', '"rangeMappings" fits no encoding, and is left out.');
}

function* usableMappings(
  section: MapSection,
  end: Position | null,
  losses: Losses,
): Generator<Mapping> {
  const segments = section.segments();
  for (let index = 0; index < segments.count; index++) {
    const mapping = section.mapping(index);
    if (!mapping) return;
    if (!isBefore(mapping.start, end)) {
      losses.count(
        'unreachable-mapping',
        (count) =>
          `Left out, as no look-up reaches past the end of a section: ${plural(count, 'mapping')}.`,
      );
      continue;
    }
    if (mapping.isInvalid) {
      losses.count(
        'invalid-mapping',
        (count) =>
          `Left unmapped, for a negative position or an unknown source: ${plural(count, 'mapping')}.`,
      );
    }
    const { line, column } = section.toLocal(mapping.start);
    if (column >= 0) yield mapping;
    else if (segments.lastAtOrBefore({ line, column: 0 }) === index)
      yield { ...mapping, start: section.toGlobal({ line, column: 0 }) };
  }
}

/**
 * A section's mappings, fenced so that its code cannot borrow from the section before it.
 * `next` is where the following section starts.
 */
export function* marksOfSection(
  stage: Stage,
  section: MapSection,
  next: Position | null,
  losses: Losses,
): Generator<Mark> {
  const { offset } = section;
  if (!isBefore(offset, next) && section.segments().count === 0) return;
  const { brokenAt } = section.segments();
  const damage = brokenAt && section.toGlobal(brokenAt);
  const end = damage && isBefore(damage, next) ? damage : next;

  const first = section.mapping(0);
  const isFenced = section === stage.map.sections[0] || (first && !isBefore(offset, first.start));
  if (!isFenced && isBefore(offset, end)) {
    // Indentation belongs to the code after it.
    const { mapping } = hop(stage, offset, true);
    yield { ...gapAt(offset), original: mapping?.original ?? null };
  }
  yield* usableMappings(section, end, losses);
  if (end && end === damage) yield gapAt(end);
}
