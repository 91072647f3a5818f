import type { Stage } from '../../artifacts/lookup/stage';
import { comparePositions, type Position } from '../../base/position';
import { bestRunThrough, bestSum, type Run } from '../../base/support/runs';
import type { GeneratedText } from '../../base/text/peek';
import type { Mapping } from '../../maps/map-section';
import { type ExpectedToken, expectedTokens, isMiss, scoreAt, scoreInPlace } from './mapping-score';
import { areStrays, linesUpLater, marksAsManyWordsInPlace } from './stray-mappings';

// Checks whether a map lines up with its bundle around one position. A "miss" is a mapping that
// starts at an unlikely place, such as inside a word. Real tools produce some, so one miss proves
// nothing. A misalignment is a run of mappings that either fit far better when shifted by some
// columns, as after an edit, or fit no better than chance.

/** How many mappings on each side of a position are checked: first quickly, then in full. */
export const QUICK_CHECK_MAPPINGS = 14;
const FULL_CHECK_MAPPINGS = 48;
const MIN_QUICK_CHECK_MISSES = 2;
/** How far below zero a run must score before a shift is searched for. */
const MIN_LOSS = 4;
const MAX_SHIFT = 1024;
/** How far from the position, in columns, mappings are tried. Code is read one shift further. */
const MAPPING_REACH = 3 * MAX_SHIFT;
/** How much a shift must raise the score of a run. */
const MIN_GAIN_FROM_SHIFT = 11;
/** The score of a mapping that fits without a shift is multiplied by this, to favour no shift. */
const IN_PLACE_WEIGHT = 2;
/**
 * Where no shift fits, a run must average below `CHANCE_SCORE` per mapping, and fall short of it by
 * `MIN_LOSS_BELOW_CHANCE` in total.
 */
const CHANCE_SCORE = -0.4;
const MIN_LOSS_BELOW_CHANCE = 16;
/** How much lower than the best run anywhere the best run through the position may score. */
const MAX_COST_TO_REACH = 4;

export interface Misalignment {
  /** The first mapping that is found to be misaligned. */
  readonly from: Position;
  /** How many columns later the code is than the map says. Null where no shift explains it. */
  readonly columns: number | null;
}

/**
 * The best run through `values[at]`. Null if no run sums to `minSum`, or a much better run does not
 * include `at`.
 */
function strongRunAt(values: readonly number[], at: number, minSum: number): Run | null {
  const best = bestSum(values);
  if (best < minSum) return null;
  const run = bestRunThrough(values, at);
  return run.sum >= best - MAX_COST_TO_REACH ? run : null;
}

function indexAt(tokens: readonly ExpectedToken[], position: Position): number {
  const index = tokens.findLastIndex(({ start }) => comparePositions(start, position) <= 0);
  return Math.max(index, 0);
}

/** An edit moves the rest of its line, so only the mappings on the position's line are tried. */
function findShift(
  bundle: GeneratedText,
  nearby: readonly ExpectedToken[],
  position: Position,
): Misalignment | null {
  const peek = bundle.peek(position, MAPPING_REACH + MAX_SHIFT);
  if (!peek) return null;
  const before = peek.before.slice(Math.max(peek.before.length - position.column, 0));
  const code = before + peek.after.split(/[\r\n]/, 1)[0];
  const tokens = nearby.filter(
    ({ start }) =>
      start.line === position.line && Math.abs(start.column - position.column) < MAPPING_REACH,
  );
  const scoresAt = (columns: number): number[] =>
    tokens.map((token) =>
      scoreAt(token, code, before.length + token.start.column - position.column + columns),
    );
  const inPlace = scoresAt(0).map((score) => (score > 0 ? IN_PLACE_WEIGHT * score : score));
  const at = indexAt(tokens, position);

  let best: (Run & { readonly columns: number }) | null = null;
  for (let distance = 1; distance <= MAX_SHIFT; distance++) {
    for (const columns of [distance, -distance]) {
      const gains = scoresAt(columns).map((score, index) => score - (inPlace[index] ?? 0));
      const run = strongRunAt(gains, at, MIN_GAIN_FROM_SHIFT);
      if (run && run.sum > (best?.sum ?? 0)) best = { ...run, columns };
    }
  }
  if (!best) return null;
  const moved = tokens.slice(best.first, best.last + 1).map(({ start }) => start);
  if (marksAsManyWordsInPlace(bundle, moved, best.columns)) return null;
  return { from: moved[0] ?? position, columns: best.columns };
}

function mappingsAround({ section, index }: Mapping, count: number): Mapping[] {
  const found: Mapping[] = [];
  for (let at = Math.max(index - count, 0); at <= index + count; at++) {
    const mapping = section.mapping(at);
    if (mapping?.original) found.push(mapping);
  }
  return found;
}

/** The mappings around a position, if they score poorly. Null for nearly every correct map. */
function findPoorFit(stage: Stage, bundle: GeneratedText, position: Position) {
  const nearest = stage.map.mappingAt(position) ?? stage.map.firstMappingFrom(position);
  if (!nearest) return null;
  const misses = mappingsAround(nearest, QUICK_CHECK_MAPPINGS).filter((each) =>
    isMiss(bundle, each),
  );
  if (misses.length < MIN_QUICK_CHECK_MISSES) return null;

  const tokens = expectedTokens(stage, mappingsAround(nearest, FULL_CHECK_MAPPINGS));
  const losses = tokens.map((token) => -scoreInPlace(bundle, token));
  const at = indexAt(tokens, position);
  if (bestRunThrough(losses, at).sum < MIN_LOSS) return null;
  if (linesUpLater(stage, bundle, position, 'on its line')) return null;
  const belowChance = losses.map((loss) => loss + CHANCE_SCORE);
  const run = strongRunAt(belowChance, at, MIN_LOSS_BELOW_CHANCE);
  const starts = run ? tokens.slice(run.first, run.last + 1).map(({ start }) => start) : [];
  const isRandom = run && !areStrays(stage, bundle, starts, position);
  return { tokens, startOfRandomRun: isRandom ? starts[0] : null };
}

/** False where the map lines up with the bundle at a position, or there is too little evidence. */
export function isMisaligned(stage: Stage, bundle: GeneratedText, position: Position): boolean {
  const poor = findPoorFit(stage, bundle, position);
  return (
    poor !== null && Boolean(poor.startOfRandomRun ?? findShift(bundle, poor.tokens, position))
  );
}

export function describeMisalignment(
  stage: Stage,
  bundle: GeneratedText,
  position: Position,
): Misalignment | null {
  const poor = findPoorFit(stage, bundle, position);
  if (!poor) return null;
  const shift = findShift(bundle, poor.tokens, position);
  return shift ?? (poor.startOfRandomRun ? { from: poor.startOfRandomRun, columns: null } : null);
}
