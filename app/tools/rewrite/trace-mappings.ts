import { followChain } from '../../artifacts/lookup/follow-chain';
import type { Stage } from '../../artifacts/lookup/stage';
import { addOffset, comparePositions, type Position, subtractOffset } from '../../base/position';
import { plural } from '../../base/wording/quantities';
import { inUtf16 } from '../../maps/dialects/metro';
import { judgeMappingPath } from '../../symbolicate/verdicts/judge-mapping-path';
import type { Losses } from '../outcome';
import { traceDirectHits } from './direct-hits';
import { isBefore, type OutputMapping, unmappedAt } from './output-mappings';

// Follows mappings through a chain. Those that `traceDirectHits` cannot handle use the engine's
// lookup.

/** The new value of `position` when the text that starts at `from` is moved to `to`. */
function translate(position: Position, from: Position, to: Position): Position {
  return addOffset(subtractOffset(position, from), to);
}

function nextColumn({ line, column }: Position): Position {
  return { line, column: column + 1 };
}

/** Every position in a range mapping where the result from the later maps may change. */
function splitPointsInRange(
  stage: Stage,
  { start, original }: OutputMapping,
  end: Position | null,
): Position[] {
  const next = original && stage.next(original.source).stage;
  if (!next) return [];
  const from = original.position;
  const to = end && translate(end, start, from);
  const points = next.map.sections.map(({ offset }) => offset);
  for (const mapping of next.map.mappingsFrom(next.map.mappingAt(from)?.start ?? from)) {
    points.push({ line: mapping.start.line, column: 0 });
    if (!isBefore(mapping.start, to)) break;
    points.push(mapping.start, nextColumn(mapping.start), {
      line: mapping.start.line + 1,
      column: 0,
    });
    if (!mapping.isRange) continue;
    for (const point of splitPointsInRange(next, mapping, next.map.endOf(mapping)))
      points.push(point);
  }
  return [nextColumn(from), { line: from.line + 1, column: 0 }, ...points]
    .filter((point) => isBefore(from, point) && isBefore(point, to))
    .map((point) => translate(point, from, start));
}

function traceStart(
  next: Stage,
  { start, original, isRange }: OutputMapping,
  losses: Losses,
): OutputMapping {
  if (!original) return unmappedAt(start);
  const path = followChain(next, original.position);
  const { destination, hops } = path;
  if (!destination) return unmappedAt(start);
  if (hops.some(({ landing }) => landing === 'earlier-line')) {
    losses.count(
      'earlier-line',
      (count) =>
        `For ${plural(count, 'mapping')}, the nearest match in a later map of the chain is on an earlier line. That code is left unmapped.`,
    );
    return unmappedAt(start);
  }
  if (judgeMappingPath(path).match === 'approximate') {
    losses.count(
      'approximate-mapping',
      (count) =>
        `For ${plural(count, 'mapping')}, a later map of the chain gives only an approximate position. The flattened map cannot record that.`,
    );
  }
  const staysRange = hops.every(
    ({ mapping, position }) => mapping?.isRange && !isBefore(position, mapping.start),
  );
  return {
    start,
    original: { ...destination, name: destination.name ?? original.name },
    isRange: isRange && staysRange,
  };
}

/** Converts the mapping's original column to UTF-16 units, if its map counts bytes. */
export function withUtf16Column(stage: Stage, mapping: OutputMapping): OutputMapping {
  const { original } = mapping;
  if (!original) return mapping;
  const file = stage.original(original.source);
  if (!file.ok) return mapping;
  const position = inUtf16(stage.map, file.value, original.position);
  return { ...mapping, original: { ...original, position } };
}

/** Whether `previous` already gives the same result at the mapping's start. */
function isRedundant(
  previous: OutputMapping | undefined,
  { start, original, isRange }: OutputMapping,
): boolean {
  const earlier = previous?.original;
  if (!previous || !earlier || !original) return !earlier && !original;
  if (previous.isRange !== isRange || earlier.source !== original.source) return false;
  const expected = isRange ? translate(start, previous.start, earlier.position) : earlier.position;
  const isCovered = isRange || previous.start.line === start.line;
  const name = isRange ? null : earlier.name;
  return isCovered && name === original.name && comparePositions(expected, original.position) === 0;
}

/** Follows a mapping, which ends at `end`, through its chain. A range may be split into several. */
function traceMapping(
  stage: Stage,
  mapping: OutputMapping,
  end: Position | null,
  losses: Losses,
): OutputMapping[] {
  const { original } = mapping;
  const next = original && stage.next(original.source).stage;
  if (!next) return [mapping];
  const traced = [traceStart(next, mapping, losses)];
  if (!mapping.isRange) return traced;

  const points = splitPointsInRange(stage, mapping, end).sort(comparePositions);
  for (const [index, start] of points.entries()) {
    if (!isBefore(points[index - 1] ?? mapping.start, start)) continue;
    const position = translate(start, mapping.start, original.position);
    const inside = { start, original: { ...original, position, name: null }, isRange: true };
    const current = traceStart(next, inside, losses);
    if (!isRedundant(traced.at(-1), current)) traced.push(current);
  }
  return traced;
}

/** Follows each mapping of a stage through its chain. The last mapping ends at `end`. */
export function traceMappings(
  stage: Stage,
  mappings: readonly OutputMapping[],
  end: Position | null,
  losses: Losses,
): OutputMapping[] {
  const hits = traceDirectHits(stage, mappings);
  return mappings.flatMap((mapping, index) => {
    const original = hits[index];
    if (original) return { start: mapping.start, original, isRange: false };
    return traceMapping(stage, mapping, mappings[index + 1]?.start ?? end, losses);
  });
}
