import type { BuildChoice, BuildOption } from '../api/report';
import { hasMap } from '../artifacts/builds/build';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import { isFetchedPath } from '../base/fetched-paths';
import { LIMITS } from '../base/limits';
import { buildsOfSameName } from './choice/candidates';
import { type FileBuild, matchedBuildOf } from './choice/choose-builds';
import type { Ranking, ScoredBuild } from './choice/rank';
import type { BuildVerdict } from './verdicts/judge-build';

function explainChoice(
  { build, basis, fit }: ScoredBuild,
  { leaders, others, followsRelease }: Ranking,
  hasWeakerNameMatch: boolean,
): string {
  if (basis === 'override') return 'You chose it.';
  if (basis === 'debug-id') return 'It has the debug ID that the report gives.';
  if (basis === 'fit') return 'Its name differs, but the frames match it.';
  if (followsRelease) return 'It is stored closest to the builds of the other frames.';
  if (leaders.length > 1) return `It is one of ${leaders.length} that match equally well.`;
  if (others.length > 0 && fit.isPoor) return 'No open build matches better.';
  if (others.some((other) => other.fit.score >= fit.score && !hasMap(other.build)))
    return 'Of those that match, it has a map.';
  if (others.length > 0) return 'The frames match it best.';
  if (isFetchedPath(build.id)) return "It was fetched from the frame's URL.";
  if (basis === 'similar-name') return 'Its name differs only in a hash.';
  if (basis === 'no-file-name') return 'It is the only bundle that the frames could be in.';
  return hasWeakerNameMatch
    ? 'Its path matches the URL best.'
    : 'It is the only build with that name.';
}

/** Describes which build was chosen for a file, why, and what the alternatives are. */
export function toBuildChoice(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  verdict: BuildVerdict,
): BuildChoice {
  const scored = [...choice.ranking.leaders, ...choice.ranking.others];
  const unscored = buildsOfSameName(openBuilds, choice).filter(
    (build) => !scored.some((other) => other.build === build),
  );
  const options = [...scored, ...unscored.map((build) => ({ build, fit: null }))]
    .slice(0, LIMITS.listedBuilds)
    .map(
      ({ build, fit }): BuildOption => ({
        id: build.id,
        name: openBuilds.nameOf(build),
        release: openBuilds.releaseOf(build).name,
        debugId: build.debugId,
        fit: fit && fit.frames > 0 ? { fitting: fit.fitting, frames: fit.frames } : null,
      }),
    );
  const { key, url: file } = choice;
  const matched = matchedBuildOf(choice);
  if (!matched) return { key, file, options, winner: null, ...verdict, correction: null };
  const { winner, ranking, correction, isCorrected } = matched;
  return {
    key,
    file,
    options,
    winner: { basis: winner.basis, why: explainChoice(winner, ranking, unscored.length > 0) },
    ...verdict,
    correction: correction && { ...correction, isApplied: isCorrected },
  };
}
