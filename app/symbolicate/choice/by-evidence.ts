import { type Build, hasMap } from '../../artifacts/builds/build';
import { isInOtherPackage, pathsOf } from '../../artifacts/builds/names';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import { attempt } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { memoBy } from '../../base/support/lazy';
import { pathOf } from '../../base/text/paths';
import type { FrameInTrace } from '../fit/expectation';
import { fitOf } from '../fit/fit';
import { leadersOf, type Ranking } from './rank';

/** With no matching name, a build needs a likelihood ratio of about 1,000 (e to this power). */
const MIN_SCORE = 7;
/** A single frame fits some build by chance. */
const MIN_FRAMES = 2;
const NO_BUILD: Ranking = { leaders: [], others: [] };

const cachedSizes = memoBy<Build, number>();

/** The size in bytes of the file that the frames are checked against. */
function sizeOf({ files }: OpenBuilds, build: Build): number {
  return cachedSizes(build, 0, () => {
    const info = attempt(() => files.stat(build.bundlePath ?? build.id));
    return (info.ok && info.value?.size) || 0;
  });
}

/** The builds that could contain the frames. Empty if they are too many or too large to try. */
function buildsToTry(
  openBuilds: OpenBuilds,
  { url, debugId }: WantedFile,
  frames: readonly FrameInTrace[],
  taken: ReadonlySet<Build>,
): Build[] {
  const isWasm = frames.some(({ frame }) => frame.wasmOffset !== undefined);
  const builds = openBuilds.catalog.local.builds.filter(
    (build) =>
      hasMap(build) &&
      !taken.has(build) &&
      !(debugId && build.debugId) &&
      !build.generatedPath.endsWith('.css') &&
      build.generatedPath.endsWith('.wasm') === isWasm &&
      !isInOtherPackage(pathOf(url ?? ''), pathsOf(build)),
  );
  if (builds.length > LIMITS.triedBuilds) return [];
  const bytes = builds.reduce((sum, build) => sum + sizeOf(openBuilds, build), 0);
  return bytes > LIMITS.triedBytes ? [] : builds;
}

/**
 * For a file whose name matches no build, ranks the builds that its frames fit too well for chance.
 * `taken` are the builds already chosen for the trace's other files.
 */
export function rankByEvidence(
  openBuilds: OpenBuilds,
  wantedFile: WantedFile,
  frames: readonly FrameInTrace[],
  taken: ReadonlySet<Build>,
): Ranking {
  if (frames.length < MIN_FRAMES) return NO_BUILD;
  const builds = buildsToTry(openBuilds, wantedFile, frames, taken);
  // Correct for multiple comparisons: each further build is another chance of a false match.
  const minScore = MIN_SCORE + Math.log(builds.length);
  const fitting = builds
    .map((build) => ({ build, basis: 'fit' as const, fit: fitOf(openBuilds, build, frames) }))
    .filter(({ fit }) => !fit.isPoor && fit.fitting === fit.frames && fit.score >= minScore)
    .sort((a, b) => b.fit.score - a.fit.score);
  const leaders = leadersOf(fitting);
  return { leaders, others: fitting.filter((other) => !leaders.includes(other)) };
}
