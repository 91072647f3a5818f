import type { MatchBasis } from '../../api/report';
import { type Build, hasMap } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { FrameInTrace } from '../fit/expectation';
import { type Fit, fitOf } from '../fit/fit';
import type { CandidateTier } from './candidates';
import { shortlist } from './shortlist';

/**
 * Builds whose scores are this close to the best are tied with it: a likelihood ratio of about 20.
 */
const TIE_MARGIN = 3;
/** With more builds of one name than this, a shortlist saves time. */
const MAX_BUILDS_SCORED_IN_FULL = 8;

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

/**
 * The best first. The shortlist tries only the usual interpretation of a trace, so the builds that
 * it drops stay unscored only where another is about 20 times likelier to be right than lucky.
 */
function scoreTier(
  reader: BuildReader,
  { basis, builds }: CandidateTier,
  evidence: readonly FrameInTrace[],
  maxScoredInFull: number,
): ScoredBuild[] {
  const score = (chosen: readonly Build[]): ScoredBuild[] =>
    chosen
      .map((build) => ({ build, basis, fit: fitOf(reader, build, evidence) }))
      .sort((a, b) => Number(a.fit.isPoor) - Number(b.fit.isPoor) || b.fit.score - a.fit.score);
  if (builds.length <= maxScoredInFull) return score(builds);

  const quickScores = shortlist(reader, builds, evidence);
  const scored = score(builds.filter((build) => quickScores.has(build)));
  const minScore = TIE_MARGIN + Math.log(builds.length);
  const isBeyondChance = ({ build, fit }: ScoredBuild): boolean =>
    hasMap(build) && !fit.isPoor && Math.max(fit.score, quickScores.get(build) ?? 0) >= minScore;
  return scored.some(isBeyondChance) ? scored : score(builds);
}

/** Scores one tier after another, until one has a build that has a map and does not fit poorly. */
function scoreTiers(
  reader: BuildReader,
  tiers: readonly CandidateTier[],
  evidence: readonly FrameInTrace[],
  maxScoredInFull: number,
): ScoredGroup[] {
  const groups: ScoredGroup[] = [];
  for (const tier of tiers) {
    const scored = scoreTier(reader, tier, evidence, maxScoredInFull);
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
  maxScoredInFull = MAX_BUILDS_SCORED_IN_FULL,
): Ranking {
  const groups = scoreTiers(reader, tiers, evidence, maxScoredInFull);
  if (!groups[0]) return { leaders: [], others: [] };
  const leaders = leadersOf(winningGroup(groups[0], groups));
  return { leaders, others: groups.flat().filter((scoredBuild) => !leaders.includes(scoredBuild)) };
}
