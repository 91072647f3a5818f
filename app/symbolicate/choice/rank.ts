import type { MatchBasis } from '../../api/report';
import { type Build, hasMap } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { FrameInTrace } from '../fit/expectation';
import { type Fit, fitOf } from '../fit/fit';
import type { CandidateTier } from './candidates';

/**
 * Builds whose scores are this close to the best are tied with it: a likelihood ratio of about 20.
 */
const TIE_MARGIN = 3;

export interface ScoredBuild {
  readonly build: Build;
  readonly basis: MatchBasis;
  readonly fit: Fit;
}

export interface Ranking {
  /** The best first. More than one is a tie. */
  readonly leaders: readonly ScoredBuild[];
  /** The other builds that were scored, the best first. */
  readonly others: readonly ScoredBuild[];
  /** The other frames of the trace broke a tie. */
  readonly followsRelease?: boolean;
}

/** Builds that match equally well by name, and all have a map or all lack one. The best first. */
type ScoredGroup = [ScoredBuild, ...ScoredBuild[]];

const groupHasMap = ([best]: ScoredGroup): boolean => hasMap(best.build);
const isPlausible = ([best]: ScoredGroup): boolean => !best.fit.isPoor;
const fitsWell = (group: ScoredGroup): boolean => isPlausible(group) && group[0].fit.score > 0;

/** Scores one tier after another, until one has a build that has a map and does not fit poorly. */
function scoreTiers(
  reader: BuildReader,
  tiers: readonly CandidateTier[],
  evidence: readonly FrameInTrace[],
): ScoredGroup[] {
  const groups: ScoredGroup[] = [];
  for (const { basis, builds } of tiers) {
    const scored = builds
      .map((build) => ({ build, basis, fit: fitOf(reader, build, evidence) }))
      .sort((a, b) => Number(a.fit.isPoor) - Number(b.fit.isPoor) || b.fit.score - a.fit.score);
    for (const withMap of [true, false]) {
      const [best, ...rest] = scored.filter(({ build }) => hasMap(build) === withMap);
      if (best) groups.push([best, ...rest]);
    }
    if (groups.some((group) => groupHasMap(group) && isPlausible(group))) break;
  }
  return groups;
}

/**
 * The best match by name wins, unless the trace fits it poorly and fits a lesser match well.
 * Prefer a bundle that fits but has no map, so that the user is told that its map is missing.
 */
function winningGroup(first: ScoredGroup, groups: readonly ScoredGroup[]): ScoredGroup {
  if (groupHasMap(first) && isPlausible(first)) return first;
  const fitting = groups.filter(fitsWell);
  const ofSameBasis = fitting.filter(([best]) => best.basis === first[0].basis);
  return ofSameBasis.find(groupHasMap) ?? fitting[0] ?? groups.find(groupHasMap) ?? first;
}

/** Given builds sorted best first, returns the first and those that tie with it. */
export function leadersOf(scoredBuilds: readonly ScoredBuild[]): ScoredBuild[] {
  const best = scoredBuilds[0]?.fit;
  return scoredBuilds.filter(
    ({ fit }) => fit.isPoor === best?.isPoor && fit.score > best.score - TIE_MARGIN,
  );
}

export function rank(
  reader: BuildReader,
  tiers: readonly CandidateTier[],
  evidence: readonly FrameInTrace[],
): Ranking {
  const groups = scoreTiers(reader, tiers, evidence);
  if (!groups[0]) return { leaders: [], others: [] };
  const leaders = leadersOf(winningGroup(groups[0], groups));
  return { leaders, others: groups.flat().filter((scoredBuild) => !leaders.includes(scoredBuild)) };
}
