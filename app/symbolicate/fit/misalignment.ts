import type { Stage } from '../../artifacts/lookup/stage';
import { comparePositions, type Position, START } from '../../base/position';
import { bestRunThrough, bestSum, type Run } from '../../base/support/runs';
import type { Steps } from '../../base/support/steps';
import type { GeneratedText } from '../../base/text/peek';
import type { Mapping } from '../../maps/map-section';
import { BLOCK_SEGMENTS } from '../../maps/segments/segment-table';
import { type ExpectedToken, expectedTokens, isMiss, scoreAt, scoreInPlace } from './mapping-score';
import { areStrays, linesUpLater, marksAsManyWordsInPlace } from './stray-mappings';

// Whether a map lines up with its bundle at one place. Real tools put some mappings inside tokens,
// so a miss alone proves nothing. It takes a run of mappings that either fit far better some
// columns away, as after an edit, or that fit no better than chance.

/** How many mappings on each side of a position are looked at: first at a glance, then closely. */
const GLANCE_MAPPINGS = 14;
const CLOSE_MAPPINGS = 48;
const MIN_MISSES_AT_GLANCE = 2;
/** How far below zero a run must score before a shift is searched for. */
const MIN_LOSS = 4;
const MAX_SHIFT = 1024;
const MIN_GAIN_FROM_SHIFT = 11;
/** A mapping that fits where it is counts this many times against moving it. */
const IN_PLACE_WEIGHT = 2;
/** With no shift to explain it, a run must fall below this score per mapping, by this much in all. */
const CHANCE_SCORE = -0.4;
const MIN_LOSS_BELOW_CHANCE = 16;
/** A run still counts as reaching a position if it gives up no more than this to do so. */
const MAX_COST_TO_REACH = 4;

export interface Misalignment {
  /** The first mapping that is seen to be off. */
  readonly from: Position;
  /** How many columns later the code stands than the map says. Null where no shift explains it. */
  readonly columns: number | null;
}

/** The run through `values[at]`, if some run reaches `minSum` and does not lie off to one side. */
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
  const peek = bundle.peek(position, 4 * MAX_SHIFT);
  if (!peek) return null;
  const before = peek.before.slice(Math.max(peek.before.length - position.column, 0));
  const code = before + peek.after.split(/[\r\n]/, 1)[0];
  const tokens = nearby.filter(
    ({ start }) =>
      start.line === position.line && Math.abs(start.column - position.column) < 3 * MAX_SHIFT,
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

/** The mappings around a position, where they score poorly. A sound build seldom gets past this. */
function findPoorFit(stage: Stage, bundle: GeneratedText, position: Position) {
  const nearest = stage.map.mappingAt(position) ?? stage.map.firstMappingFrom(position);
  if (!nearest) return null;
  const misses = mappingsAround(nearest, GLANCE_MAPPINGS).filter((each) => isMiss(bundle, each));
  if (misses.length < MIN_MISSES_AT_GLANCE) return null;

  const tokens = expectedTokens(stage, mappingsAround(nearest, CLOSE_MAPPINGS));
  const losses = tokens.map((token) => -scoreInPlace(bundle, token));
  const at = indexAt(tokens, position);
  if (bestRunThrough(losses, at).sum < MIN_LOSS) return null;
  if (linesUpLater(stage, bundle, position, 'on its line')) return null;
  const belowChance = losses.map((loss) => loss + CHANCE_SCORE);
  const run = strongRunAt(belowChance, at, MIN_LOSS_BELOW_CHANCE);
  const missing = run ? tokens.slice(run.first, run.last + 1).map(({ start }) => start) : [];
  const isByChance = run && !areStrays(stage, bundle, missing, position);
  return { tokens, byChanceFrom: isByChance ? missing[0] : null };
}

/** False where the map lines up with the bundle at a position, or there is too little to tell by. */
export function isMisaligned(stage: Stage, bundle: GeneratedText, position: Position): boolean {
  const poor = findPoorFit(stage, bundle, position);
  return poor !== null && Boolean(poor.byChanceFrom ?? findShift(bundle, poor.tokens, position));
}

function describeMisalignment(
  stage: Stage,
  bundle: GeneratedText,
  position: Position,
): Misalignment | null {
  const poor = findPoorFit(stage, bundle, position);
  if (!poor) return null;
  const shift = findShift(bundle, poor.tokens, position);
  return shift ?? (poor.byChanceFrom ? { from: poor.byChanceFrom, columns: null } : null);
}

/** The first place where a map stops lining up with its bundle. It reads every mapping up to there. */
export function* findFirstMisalignment(stage: Stage): Steps<Misalignment | null> {
  const bundle = stage.text();
  if (!bundle) return null;
  let unchecked = GLANCE_MAPPINGS;
  for (const mapping of stage.map.mappingsFrom(START)) {
    if (mapping.index % BLOCK_SEGMENTS === 0) yield;
    if (++unchecked < GLANCE_MAPPINGS || !isMiss(bundle, mapping)) continue;
    const found = describeMisalignment(stage, bundle, mapping.start);
    if (found) return found;
    unchecked = 0;
  }
  return null;
}
