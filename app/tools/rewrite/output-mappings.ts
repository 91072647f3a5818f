import { hop } from '../../artifacts/lookup/hop';
import type { Stage } from '../../artifacts/lookup/stage';
import { comparePositions, formatPosition, type Position } from '../../base/position';
import { plural } from '../../base/wording/quantities';
import { describeEncodingGuess } from '../../maps/dialects/range-mappings';
import type { Mapping, MapSection, OriginalLocation } from '../../maps/map-section';
import type { Losses } from '../outcome';

/**
 * A mapping to write: the generated code from `start` on comes from `original`, or has no source.
 */
export interface OutputMapping {
  readonly start: Position;
  readonly original: OriginalLocation | null;
  readonly isRange: boolean;
}

export function unmappedAt(start: Position): OutputMapping {
  return { start, original: null, isRange: false };
}

/** A null `limit` means no limit. */
export function isBefore(position: Position, limit: Position | null): boolean {
  return limit === null || comparePositions(position, limit) < 0;
}

/** Reports the parts of a section that cannot be read, and so will be missing from the new map. */
export function reportSectionLosses(section: MapSection, losses: Losses): void {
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
  if (ranges && ranges.candidates.length > 1)
    losses.add('range-encoding-guess', describeEncodingGuess(ranges));
  if (ranges?.candidates.length === 0)
    losses.add(
      'invalid-range-mappings',
      '"rangeMappings" is not valid in any known encoding, so it is left out.',
    );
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
          `Left out ${plural(count, 'mapping')} past the end of a section, which no lookup can reach.`,
      );
      continue;
    }
    if (mapping.isInvalid) {
      losses.count(
        'invalid-mapping',
        (count) =>
          `Found ${plural(count, 'mapping')} with a negative position or an unknown source. That code is left unmapped.`,
      );
    }
    const { line, column } = section.toLocal(mapping.start);
    if (column >= 0) yield mapping;
    else if (segments.lastAtOrBefore({ line, column: 0 }) === index)
      yield { ...mapping, start: section.toGlobal({ line, column: 0 }) };
  }
}

/**
 * A section's mappings. If none is at the section's very start, one is added there, so that in the
 * plain map its code does not inherit the previous section's last mapping. `next` is where the
 * following section starts.
 */
export function* mappingsOfSection(
  stage: Stage,
  section: MapSection,
  next: Position | null,
  losses: Losses,
): Generator<OutputMapping> {
  const { offset } = section;
  if (!isBefore(offset, next) && section.segments().count === 0) return;
  const { brokenAt } = section.segments();
  const damage = brokenAt && section.toGlobal(brokenAt);
  const end = damage && isBefore(damage, next) ? damage : next;

  const first = section.mapping(0);
  const isStartCovered =
    section === stage.map.sections[0] || (first && !isBefore(offset, first.start));
  if (!isStartCovered && isBefore(offset, end)) {
    // The lookup gives leading indentation the mapping of the code after it, so keep that result.
    const { mapping } = hop(stage, offset, true);
    yield { ...unmappedAt(offset), original: mapping?.original ?? null };
  }
  yield* usableMappings(section, end, losses);
  if (end && end === damage) yield unmappedAt(end);
}
