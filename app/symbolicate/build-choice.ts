import type { BuildChoice, BuildOption } from '../api/report';
import { hasMap } from '../artifacts/builds/build';
import type { OpenBuilds } from '../artifacts/builds/open-builds';
import { isFetchedPath } from '../base/fetched-paths';
import { LIMITS } from '../base/limits';
import { buildsOfSameName } from './choice/candidates';
import type { FileBuild } from './choice/choose-builds';
import type { Contender, Ranking } from './choice/rank';
import type { BuildVerdict } from './verdicts/judge-build';

function whyItWon(
  { build, basis, fit }: Contender,
  { leaders, others, followsRelease }: Ranking,
  hasLesserMatch: boolean,
): string {
  if (basis === 'override') return 'You chose it.';
  if (basis === 'debug-id') return 'It has the debug ID that the report gives.';
  if (basis === 'fit') return 'No name matches, and the frames fit it.';
  if (followsRelease) return 'It lies with the builds of the other frames.';
  if (leaders.length > 1) return `It is one of ${leaders.length} that fit equally well.`;
  if (others.length > 0 && fit.isPoor) return 'No open build fits better.';
  if (others.some((other) => other.fit.score >= fit.score && !hasMap(other.build)))
    return 'Of those that fit, it has a map.';
  if (others.length > 0) return 'The frames fit it best.';
  if (isFetchedPath(build.id)) return "It was fetched from the frame's URL.";
  if (basis === 'similar-name') return 'Its name is the same but for a hash.';
  if (basis === 'no-file-name') return 'It is the only bundle that the frames could mean.';
  return hasLesserMatch ? 'Its path matches the URL best.' : 'It is the only build with that name.';
}

/** Which build won for a file, why, and what else it could be. */
export function toBuildChoice(
  openBuilds: OpenBuilds,
  choice: FileBuild,
  verdict: BuildVerdict,
): BuildChoice {
  const weighed = [...choice.ranking.leaders, ...choice.ranking.others];
  const unweighed = buildsOfSameName(openBuilds, choice).filter(
    (build) => !weighed.some((other) => other.build === build),
  );
  const options = [...weighed, ...unweighed.map((build) => ({ build, fit: null }))]
    .slice(0, LIMITS.listedBuilds)
    .map(
      ({ build, fit }): BuildOption => ({
        id: build.id,
        name: openBuilds.nameOf(build),
        debugId: build.debugId,
        fit: fit && fit.frames > 0 ? { fitting: fit.fitting, frames: fit.frames } : null,
      }),
    );
  const { key, url: file } = choice;
  if (choice.kind === 'missing')
    return { key, file, options, winner: null, ...verdict, correction: null };
  const { winner, ranking, correction, isCorrected } = choice;
  return {
    key,
    file,
    options,
    winner: { basis: winner.basis, why: whyItWon(winner, ranking, unweighed.length > 0) },
    ...verdict,
    correction: correction && { ...correction, isApplied: isCorrected },
  };
}
