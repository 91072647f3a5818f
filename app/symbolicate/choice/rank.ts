import type { MatchBasis } from '../../api/report';
import { type Build, hasMap } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { FrameInTrace } from '../fit/expectation';
import { type Fit, fitOf } from '../fit/fit';
import type { Tier } from './candidates';

/** A build that fits this nearly as well as the best cannot be ruled out. */
const TIE_MARGIN = 3;

export interface Contender {
  readonly build: Build;
  readonly basis: MatchBasis;
  readonly fit: Fit;
}

export interface Ranking {
  /** The best first. More than one is a tie. */
  readonly leaders: readonly Contender[];
  /** The rest that were weighed, the best first. */
  readonly others: readonly Contender[];
  /** The other frames of the trace broke a tie. */
  readonly followsRelease?: boolean;
}

/** Contenders that match equally well by name, and all have a map or all lack one. The best first. */
type Group = [Contender, ...Contender[]];

const isUsable = ([best]: Group): boolean => hasMap(best.build);
const isSound = ([best]: Group): boolean => !best.fit.isPoor;
const fitsWell = (group: Group): boolean => isSound(group) && group[0].fit.score > 0;

/** Weighs tier after tier, until one has a usable build that the trace does not speak against. */
function weigh(
  reader: BuildReader,
  tiers: readonly Tier[],
  evidence: readonly FrameInTrace[],
): Group[] {
  const groups: Group[] = [];
  for (const { basis, builds } of tiers) {
    const weighed = builds
      .map((build) => ({ build, basis, fit: fitOf(reader, build, evidence) }))
      .sort((a, b) => Number(a.fit.isPoor) - Number(b.fit.isPoor) || b.fit.score - a.fit.score);
    for (const withMap of [true, false]) {
      const [best, ...rest] = weighed.filter(({ build }) => hasMap(build) === withMap);
      if (best) groups.push([best, ...rest]);
    }
    if (groups.some((group) => isUsable(group) && isSound(group))) break;
  }
  return groups;
}

/**
 * The best match by name wins, unless the trace fits it poorly and fits a lesser match well.
 * Prefer a bundle that fits but has no map, so that the user is told that its map is missing.
 */
function winningGroup(first: Group, groups: readonly Group[]): Group {
  if (isUsable(first) && isSound(first)) return first;
  const fitting = groups.filter(fitsWell);
  const ofSameBasis = fitting.filter(([best]) => best.basis === first[0].basis);
  return ofSameBasis.find(isUsable) ?? fitting[0] ?? groups.find(isUsable) ?? first;
}

/** The first of some contenders in order, and those that tie with it. */
export function leadersOf(contenders: readonly Contender[]): Contender[] {
  const best = contenders[0]?.fit;
  return contenders.filter(
    ({ fit }) => fit.isPoor === best?.isPoor && fit.score > best.score - TIE_MARGIN,
  );
}

export function rank(
  reader: BuildReader,
  tiers: readonly Tier[],
  evidence: readonly FrameInTrace[],
): Ranking {
  const groups = weigh(reader, tiers, evidence);
  if (!groups[0]) return { leaders: [], others: [] };
  const leaders = leadersOf(winningGroup(groups[0], groups));
  return { leaders, others: groups.flat().filter((contender) => !leaders.includes(contender)) };
}
