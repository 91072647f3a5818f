import type { Build } from '../../../artifacts/builds/build';
import { isBundleName } from '../../../artifacts/builds/file-kinds';
import type { OpenBuilds } from '../../../artifacts/builds/open-builds';
import type { Release } from '../../../artifacts/releases/release';
import type { Reason } from '../../../base/failure';
import { groupBy } from '../../../base/support/collections';
import type { Steps } from '../../../base/support/steps';
import { checkBuild, unreadable } from './check-build';
import { debugIdOf, findMissingDebugIds, findRepeatedDebugIds } from './check-debug-ids';
import { type CheckedBuild, isScript, type ReleaseFinding } from './checked-build';
import { findLeftoverMaps } from './find-leftover-maps';
import { type MergedProblem, mergeProblems } from './merge-problems';

/** TypeScript's `index.d.ts.map`, which only editors read. */
const DECLARATIONS = /\.d\.[cm]?ts$/;

export interface ReleaseCounts {
  readonly scripts: number;
  readonly scriptsWithMap: number;
  /** Scripts with no map, and no code of their own to map. */
  readonly scriptsNeedingNoMap: number;
  /** Style sheets and WebAssembly modules that have a map. */
  readonly otherMaps: number;
  readonly mapsWithoutBundle: number;
  /** How many builds have a debug ID. */
  readonly debugIds: number;
}

export interface ReleaseSummary {
  readonly name: string;
  readonly counts: ReleaseCounts;
  readonly problems: readonly MergedProblem[];
}

export interface ReleaseValidation {
  readonly counts: ReleaseCounts;
  readonly problems: readonly MergedProblem[];
  readonly releases: readonly ReleaseSummary[];
}

export interface ReleaseValidationOptions {
  /** The files and folders that indexing could not read. */
  readonly skipped: readonly Reason[];
  readonly requiresDebugIds: boolean;
  /** Called after each build, with how many are done. */
  readonly onChecked: (count: number) => void;
}

/**
 * False for a style sheet or WebAssembly module that names no map, for a declaration map, and for
 * another kind of file named `.map`, such as a linker's.
 */
export function isWorthValidating(build: Build): boolean {
  const { bundlePath, generatedPath, isBroken, map } = build;
  if (bundlePath) return isScript(build) || map.kind !== 'missing' || map.url !== null;
  return !DECLARATIONS.test(generatedPath) && (!isBroken || isBundleName(generatedPath));
}

function countsOf(checked: readonly CheckedBuild[]): ReleaseCounts {
  const builds = checked.map(({ build }) => build);
  const bundles = builds.filter(({ bundlePath }) => bundlePath);
  const mapped = bundles.filter(({ map }) => map.kind !== 'missing');
  const scriptsWithMap = mapped.filter(isScript).length;
  return {
    scripts: bundles.filter(isScript).length,
    scriptsWithMap,
    scriptsNeedingNoMap: checked.filter(
      ({ build, problems }) => build.map.kind === 'missing' && problems.length === 0,
    ).length,
    otherMaps: mapped.length - scriptsWithMap,
    mapsWithoutBundle: builds.length - bundles.length,
    debugIds: checked.filter(debugIdOf).length,
  };
}

/** A script that is the source of a map, such as a package's `src/index.js`, needs no map itself. */
function withoutSources(checked: readonly CheckedBuild[]): CheckedBuild[] {
  const sources = new Set(checked.flatMap(({ sourcePaths }) => sourcePaths));
  return checked.filter(
    ({ build: { id, map } }) => !(map.kind === 'missing' && map.url === null && sources.has(id)),
  );
}

/** Validates every map of the releases, and checks that each release is whole and consistent. */
export function* validateReleases(
  openBuilds: OpenBuilds,
  releases: readonly Release[],
  { skipped, requiresDebugIds, onChecked }: ReleaseValidationOptions,
): Steps<ReleaseValidation> {
  const all: CheckedBuild[] = [];
  for (const { name, builds } of releases) {
    for (const build of builds) {
      all.push(yield* checkBuild(openBuilds, build, name));
      onChecked(all.length);
      yield;
    }
  }
  const checked = withoutSources(all);
  const byRelease = groupBy(checked, ({ release }) => release);
  const findings: ReleaseFinding[] = [
    ...checked.flatMap(({ build, problems }) => problems.map((each) => [build, each] as const)),
    ...findLeftoverMaps(checked.map(({ build }) => build)),
    ...[...byRelease.values()].flatMap((release) => findMissingDebugIds(release, requiresDebugIds)),
    ...findRepeatedDebugIds(openBuilds, checked),
  ];
  const releaseOf = new Map(checked.map(({ build, release }) => [build, release]));
  const inFiles = findings.map(([build, problem]) => ({
    file: openBuilds.nameOf(build),
    release: releaseOf.get(build),
    problem,
  }));
  const problemsByRelease = groupBy(inFiles, ({ release }) => release);
  const unread = skipped.map((reason) => ({ file: null, problem: unreadable(reason) }));
  return {
    counts: countsOf(checked),
    problems: mergeProblems([...unread, ...inFiles]),
    releases: [...byRelease].map(([name, inRelease]) => ({
      name,
      counts: countsOf(inRelease),
      problems: mergeProblems(problemsByRelease.get(name) ?? []),
    })),
  };
}
