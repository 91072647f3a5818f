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

/** With no name to go by, a build must fit about a thousand times better than chance. */
const MIN_SCORE = 7;
const NO_BUILD: Ranking = { leaders: [], others: [] };

const knownSizes = memoBy<Build, number>();

/** Of the file that the frames are checked against. */
function sizeOf({ files }: OpenBuilds, build: Build): number {
  return knownSizes(build, 0, () => {
    const info = attempt(() => files.stat(build.bundlePath ?? build.id));
    return (info.ok && info.value?.size) || 0;
  });
}

/** The builds that could hold the frames at all. None where they are too many to try. */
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
 * For a file whose name matches no build: the builds that its frames fit too well for luck.
 * `taken` are those that the trace's other files have by name.
 */
export function rankByEvidence(
  openBuilds: OpenBuilds,
  sought: WantedFile,
  frames: readonly FrameInTrace[],
  taken: ReadonlySet<Build>,
): Ranking {
  // One frame fits some build by luck.
  if (frames.length < 2) return NO_BUILD;
  const builds = buildsToTry(openBuilds, sought, frames, taken);
  // Each further build is one more chance of a lucky fit.
  const least = MIN_SCORE + Math.log(builds.length);
  const fitting = builds
    .map((build) => ({ build, basis: 'fit' as const, fit: fitOf(openBuilds, build, frames) }))
    .filter(({ fit }) => !fit.isPoor && fit.fitting === fit.frames && fit.score >= least)
    .sort((a, b) => b.fit.score - a.fit.score);
  const leaders = leadersOf(fitting);
  return { leaders, others: fitting.filter((other) => !leaders.includes(other)) };
}
