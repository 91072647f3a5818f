import type { MatchBasis } from '../api/report';
import { type Build, hasMap } from '../artifacts/builds/build';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import { candidateTiers } from '../symbolicate/choice/candidates';
import { type BuildFit, type FunctionStart, fitBuild, isPoor } from './fit-build';

export interface Script {
  readonly url: string;
  readonly starts: readonly FunctionStart[];
}

export interface Candidate extends BuildFit {
  readonly basis: MatchBasis;
  /** Lower for a better match by name. */
  readonly tier: number;
}

export interface RankedScript extends Script {
  /** The best first. */
  readonly candidates: readonly Candidate[];
  /** The best, and those that are as good. */
  readonly leaders: readonly Candidate[];
}

function compareCandidates(a: Candidate, b: Candidate): number {
  return (
    Number(b.basis === 'override') - Number(a.basis === 'override') ||
    Number(isPoor(a)) - Number(isPoor(b)) ||
    Number(hasMap(b.build)) - Number(hasMap(a.build)) ||
    a.misses - b.misses ||
    a.tier - b.tier ||
    b.fitting - a.fitting
  );
}

function findCandidates(
  openBuilds: OpenBuilds,
  { url, starts }: Script,
  forced: readonly Build[],
): Candidate[] {
  const named = candidateTiers(openBuilds, { url, debugId: null }).flatMap(
    ({ basis, builds }, tier) =>
      builds.map((build): Candidate => {
        const isForced = forced.some(({ id }) => id === build.id);
        const fit = fitBuild(openBuilds, build, starts);
        return { ...fit, basis: isForced ? 'override' : basis, tier };
      }),
  );
  if (named.length > 0 || forced.length !== 1 || !forced[0]) return named;
  // A single forced build may have been renamed. It is used for the scripts that it fits.
  const fit = fitBuild(openBuilds, forced[0], starts);
  return fit.fitting > 0 && !isPoor(fit) ? [{ ...fit, basis: 'override', tier: 0 }] : [];
}

function rankScript(
  openBuilds: OpenBuilds,
  script: Script,
  forced: readonly Build[],
): RankedScript {
  const sorted = findCandidates(openBuilds, script, forced).sort(compareCandidates);
  const candidates = sorted.filter(
    ({ build }, at) => sorted.findIndex((other) => other.build.id === build.id) === at,
  );
  const [best] = candidates;
  const leaders = candidates.filter((other) => best && compareCandidates(best, other) === 0);
  return { ...script, candidates, leaders };
}

/** Ranks the builds for each script. A tie goes to the release that the other scripts are from. */
export function rankBuilds(
  openBuilds: OpenBuilds,
  scripts: readonly Script[],
  forced: readonly Build[],
): RankedScript[] {
  const ranked = scripts.map((script) => rankScript(openBuilds, script, forced));
  const releaseOf = ({ build }: Candidate): string => openBuilds.releaseOf(build).name;
  const settled = new Set(
    ranked.flatMap(({ leaders: [only, other] }) =>
      only && !other && only.fitting > 0 && !isPoor(only) ? [releaseOf(only)] : [],
    ),
  );
  return ranked.map((script) => {
    const leaders = script.leaders.filter((leader) => settled.has(releaseOf(leader)));
    if (leaders.length === 0) return script;
    return { ...script, leaders, candidates: [...new Set([...leaders, ...script.candidates])] };
  });
}
