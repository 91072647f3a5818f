import { followChain } from '../../artifacts/lookup/follow-chain';
import type { Stage } from '../../artifacts/lookup/stage';
import { addOffset, comparePositions, type Position, subtractOffset } from '../../base/position';
import { plural } from '../../base/wording/quantities';
import { inUtf16 } from '../../maps/dialects/metro';
import { judgeRoute } from '../../symbolicate/verdicts/judge-route';
import type { Losses } from '../outcome';
import { traceDirectHits } from './direct-hits';
import { gapAt, isBefore, type Mark } from './marks';

// What `remapping` cannot trace for sure goes through the engine's own look-up.

/** Where `position` lands when the text that starts at `from` is put at `to`. */
function carry(position: Position, from: Position, to: Position): Position {
  return addOffset(subtractOffset(position, from), to);
}

function nextColumn({ line, column }: Position): Position {
  return { line, column: column + 1 };
}

/** Every place in a range at which the answer of the maps after it may change. */
function cutsInRange(stage: Stage, { start, original }: Mark, end: Position | null): Position[] {
  const next = original && stage.next(original.source).stage;
  if (!next) return [];
  const from = original.position;
  const to = end && carry(end, start, from);
  const cuts = next.map.sections.map(({ offset }) => offset);
  for (const mapping of next.map.mappingsFrom(next.map.mappingAt(from)?.start ?? from)) {
    cuts.push({ line: mapping.start.line, column: 0 });
    if (!isBefore(mapping.start, to)) break;
    cuts.push(mapping.start, nextColumn(mapping.start), {
      line: mapping.start.line + 1,
      column: 0,
    });
    if (!mapping.isRange) continue;
    for (const cut of cutsInRange(next, mapping, next.map.endOf(mapping))) cuts.push(cut);
  }
  return [nextColumn(from), { line: from.line + 1, column: 0 }, ...cuts]
    .filter((cut) => isBefore(from, cut) && isBefore(cut, to))
    .map((cut) => carry(cut, from, start));
}

function traceOne(next: Stage, { start, original, isRange }: Mark, losses: Losses): Mark {
  if (!original) return gapAt(start);
  const route = followChain(next, original.position);
  const { destination, hops } = route;
  if (!destination) return gapAt(start);
  if (hops.some(({ landing }) => landing === 'earlier-line')) {
    losses.count(
      'earlier-line',
      (count) =>
        `Left unmapped, since a later map of the chain could only borrow from an earlier line: ${plural(count, 'mapping')}.`,
    );
    return gapAt(start);
  }
  if (judgeRoute(route).match === 'approximate') {
    losses.count(
      'approximate-mapping',
      (count) =>
        `Only approximate in a later map of the chain, which one map cannot say: ${plural(count, 'mapping')}.`,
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

/** The mark with its column in UTF-16 units, where its map counts bytes. */
export function inCommonUnits(stage: Stage, mark: Mark): Mark {
  const { original } = mark;
  const file = original && stage.original(original.source);
  if (!file?.ok || !original) return mark;
  const position = inUtf16(stage.map, file.value, original.position);
  return { ...mark, original: { ...original, position } };
}

function addsNothing(previous: Mark | undefined, { start, original, isRange }: Mark): boolean {
  const earlier = previous?.original;
  if (!previous || !earlier || !original) return !earlier && !original;
  if (previous.isRange !== isRange || earlier.source !== original.source) return false;
  const expected = isRange ? carry(start, previous.start, earlier.position) : earlier.position;
  const isCovered = isRange || previous.start.line === start.line;
  const name = isRange ? null : earlier.name;
  return isCovered && name === original.name && comparePositions(expected, original.position) === 0;
}

/** Follows a mark that lasts until `end` to the end of its chain. A range may fall into pieces. */
function traceMark(stage: Stage, mark: Mark, end: Position | null, losses: Losses): Mark[] {
  const { original } = mark;
  const next = original && stage.next(original.source).stage;
  if (!next) return [mark];
  const pieces = [traceOne(next, mark, losses)];
  if (!mark.isRange) return pieces;

  const cuts = cutsInRange(stage, mark, end).sort(comparePositions);
  for (const [index, start] of cuts.entries()) {
    if (!isBefore(cuts[index - 1] ?? mark.start, start)) continue;
    const position = carry(start, mark.start, original.position);
    const inside = { start, original: { ...original, position, name: null }, isRange: true };
    const piece = traceOne(next, inside, losses);
    if (!addsNothing(pieces.at(-1), piece)) pieces.push(piece);
  }
  return pieces;
}

/** Follows each mark of a stage to the end of its chain. The last lasts until `end`. */
export function traceMarks(
  stage: Stage,
  marks: readonly Mark[],
  end: Position | null,
  losses: Losses,
): Mark[] {
  const hits = traceDirectHits(stage, marks);
  return marks.flatMap((mark, index) => {
    const original = hits[index];
    if (original) return { start: mark.start, original, isRange: false };
    return traceMark(stage, mark, marks[index + 1]?.start ?? end, losses);
  });
}
