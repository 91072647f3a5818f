import type { MatchBasis } from '../../api/report';
import type { Clue } from '../../fit/clue';
import { type Fit, fitOf } from '../../fit/fit';
import { pathOf } from '../../text/paths';
import type { Workspace } from '../../workspace/workspace';
import type { Build } from '../build';
import { highest, pathsOf, sharedStart } from '../names';
import type { Sought, Tier } from './candidates';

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

function hasMap({ build }: Contender): boolean {
  return build.map.kind !== 'missing' && !build.isBroken;
}

/**
 * The best match by name wins unless the trace fits it poorly and fits a lesser match well.
 * A bundle with no map wins only then too: it is better named as the gap than passed over.
 */
export function rank(
  workspace: Workspace,
  tiers: readonly Tier[],
  clues: readonly Clue[],
): Ranking {
  const groups: Contender[][] = [];
  const isSound = ([best]: Contender[]): boolean => best !== undefined && !best.fit.isPoor;
  for (const { basis, builds } of tiers) {
    const weighed = builds
      .map((build) => ({ build, basis, fit: fitOf(workspace, build, clues) }))
      .sort((a, b) => Number(a.fit.isPoor) - Number(b.fit.isPoor) || b.fit.score - a.fit.score);
    const usable = weighed.filter(hasMap);
    groups.push(
      usable,
      weighed.filter((contender) => !hasMap(contender)),
    );
    if (isSound(usable)) break;
  }

  const isUsable = ([best]: Contender[]): boolean => best !== undefined && hasMap(best);
  const fitsWell = (group: Contender[]): boolean =>
    isSound(group) && (group[0]?.fit.score ?? 0) > 0;
  const [first = []] = groups.filter((group) => group.length > 0);
  const winning =
    (isSound(first) && isUsable(first) ? first : undefined) ??
    groups.find(
      (group) => fitsWell(group) && isUsable(group) && group[0]?.basis === first[0]?.basis,
    ) ??
    groups.find(fitsWell) ??
    groups.find(isUsable) ??
    first;
  const best = winning[0]?.fit;
  const leaders = winning.filter(
    ({ fit }) => best && fit.isPoor === best.isPoor && fit.score > best.score - TIE_MARGIN,
  );
  return { leaders, others: groups.flat().filter((contender) => !leaders.includes(contender)) };
}

/** Enough evidence to take a file for one's own against its path. */
const PROOF = 5;

/** A file in `node_modules` belongs to its package, however common its name. */
function isInOtherPackage(url: string, build: Build): boolean {
  const name = /^.*\/node_modules\/(?:@[^/]+\/)?([^/]+)\//.exec(pathOf(url))?.[1];
  return name !== undefined && !pathsOf(build).some((path) => path.includes(`/${name}/`));
}

/** Many files are called `index.js`. A build is not also another path's file, unless the frames prove it. */
export function dropNamesakes(files: readonly Sought[], rankings: readonly Ranking[]): Ranking[] {
  const bestClaims = new Map<Build, { score: number; path: string }>();
  for (const [
    index,
    {
      leaders: [winner],
    },
  ] of rankings.entries()) {
    if (!winner || winner.fit.score <= (bestClaims.get(winner.build)?.score ?? 0)) continue;
    bestClaims.set(winner.build, {
      score: winner.fit.score,
      path: pathOf(files[index]?.url ?? ''),
    });
  }
  return rankings.map((ranking, index) => {
    const [winner] = ranking.leaders;
    const url = files[index]?.url;
    if (
      !winner ||
      !url ||
      !['path', 'similar-name'].includes(winner.basis) ||
      winner.fit.score >= PROOF
    )
      return ranking;
    const claim = bestClaims.get(winner.build)?.path;
    const isTaken =
      claim !== undefined && !claim.endsWith(pathOf(url)) && !pathOf(url).endsWith(claim);
    return isTaken || isInOtherPackage(url, winner.build)
      ? { leaders: [], others: [...ranking.leaders, ...ranking.others] }
      : ranking;
  });
}

/** The files of one trace come from one release, so a tie goes to the build nearest to the others. */
export function preferOneRelease(rankings: readonly Ranking[]): Ranking[] {
  const isSettled = ({ leaders }: Ranking): boolean =>
    leaders.length === 1 && !leaders[0]?.fit.isPoor;
  const settled = rankings.filter(isSettled).flatMap(({ leaders }) => leaders);
  return rankings.map((ranking) => {
    const { leaders, others } = ranking;
    if (leaders.length < 2) return ranking;
    const anchors =
      settled.length > 0
        ? settled
        : (rankings.find((each) => each.leaders.length > 1)?.leaders.slice(0, 1) ?? []);
    const nearest = highest(leaders, ({ build }) =>
      anchors.reduce((sum, anchor) => sum + sharedStart(anchor.build.id, build.id), 0),
    );
    const farther = leaders.filter((contender) => !nearest.includes(contender));
    // With nothing settled, the files at least agree on one of the tied releases.
    if (settled.length === 0 || farther.length === 0)
      return { leaders: [...nearest, ...farther], others };
    return { leaders: nearest, others: [...farther, ...others], followsRelease: true };
  });
}
