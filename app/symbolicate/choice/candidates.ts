import type { MatchBasis } from '../../api/report';
import type { Build } from '../../artifacts/builds/build';
import type { Catalog } from '../../artifacts/builds/catalog';
import { pathsOf, sharedTrailingFolders } from '../../artifacts/builds/names';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { withoutVersion } from '../../artifacts/builds/version-text';
import { compareVersions } from '../../artifacts/builds/versions';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import { attempt, unwrap } from '../../base/failure';
import { groupBy } from '../../base/support/collections';
import { memoBy } from '../../base/support/lazy';
import { fileNameOf, lastPart, pathOf } from '../../base/text/paths';
import { isRamModuleName, ramModuleLine } from '../../maps/dialects/metro';

/** Builds that match a file equally well by name. */
export interface CandidateTier {
  readonly basis: MatchBasis;
  readonly builds: readonly Build[];
}

/** React Native's `index.android.bundle`, `main.jsbundle`, or Hermes bytecode. */
const NATIVE_APP_BUNDLE = /\.(?:bundle|jsbundle|hbc)$/;
/**
 * A module compiled from bytes: V8's `wasm://wasm/0a1b2c3d`, or Firefox's `glue.js line 7 >
 * WebAssembly.instantiate`.
 */
export const UNNAMED_WASM = /^wasm:\/\/| > WebAssembly\.\w+$/;
const VERSION_ORDER = ['same', 'unknown', 'different'] as const;

function byLongestPath(builds: readonly Build[], url: string, basis: MatchBasis): CandidateTier[] {
  const wanted = pathOf(url);
  const byLength = groupBy(builds, (build) =>
    Math.max(...pathsOf(build).map((path) => sharedTrailingFolders(wanted, path))),
  );
  return [...byLength]
    .sort(([a], [b]) => b - a)
    .map(([, matching]) => ({ basis, builds: matching }));
}

/** Builds of the version that the report asks for come first, and those of another last. */
function byVersion(
  openBuilds: OpenBuilds,
  wantedFile: WantedFile,
  builds: readonly Build[],
): Build[][] {
  if (builds.length < 2) return [[...builds]];
  const groups = groupBy(builds, (build) => compareVersions(openBuilds, wantedFile, build));
  return VERSION_ORDER.map((match) => groups.get(match) ?? []);
}

function findByName(openBuilds: OpenBuilds, wantedFile: WantedFile): CandidateTier[] {
  const { catalog } = openBuilds;
  const { url } = wantedFile;
  const named = (pattern: RegExp): Build[] =>
    catalog.local.builds.filter((build) => pathsOf(build).some((path) => pattern.test(path)));
  const unnamed = (builds: readonly Build[]): CandidateTier[] =>
    byVersion(openBuilds, wantedFile, builds).map((group) => ({
      basis: 'no-file-name',
      builds: group,
    }));
  // React Native prints no file for the frames of its one bundle.
  if (url === null) {
    const { builds } = catalog.local;
    return unnamed(builds.length === 1 ? builds : named(NATIVE_APP_BUNDLE));
  }
  if (UNNAMED_WASM.test(url)) return unnamed(named(/\.wasm$/));
  const tiers = (builds: readonly Build[], basis: MatchBasis): CandidateTier[] =>
    byVersion(openBuilds, wantedFile, builds).flatMap((group) => byLongestPath(group, url, basis));
  const name = fileNameOf(url);
  const isRamBundle = (build: Build): boolean => {
    const line = attempt(() => ramModuleLine(unwrap(openBuilds.stageOf(build)).map, name));
    return line.ok && line.value !== null;
  };
  // lib-3.0.0.min.js is the lib.min.js of version 3.0.0.
  const unversioned = withoutVersion(name) === name ? [] : catalog.byName(withoutVersion(name));
  const exact = [
    ...catalog.byName(name),
    ...catalog.unindexed.inPackages(url),
    ...catalog.unindexed.pagesAt(url),
    ...unversioned.filter((build) => compareVersions(openBuilds, wantedFile, build) === 'same'),
  ];
  const similar = [...catalog.bySimilarName(name), ...catalog.unindexed.topPagesFor(url)].filter(
    (build) => !exact.includes(build),
  );
  return [
    ...tiers(exact, 'path'),
    { basis: 'path', builds: catalog.byUrl(url) },
    ...tiers(similar, 'similar-name'),
    {
      basis: 'path',
      builds:
        exact.length === 0 && isRamModuleName(name)
          ? named(NATIVE_APP_BUNDLE).filter(isRamBundle)
          : [],
    },
  ];
}

const cachedTiers = memoBy<Catalog, readonly CandidateTier[]>();

/** Cached, since a log names the same few files in trace after trace. */
function byName(openBuilds: OpenBuilds, wantedFile: WantedFile): readonly CandidateTier[] {
  const key = JSON.stringify([wantedFile.url, wantedFile.release]);
  return cachedTiers(openBuilds.catalog, key, () => findByName(openBuilds, wantedFile));
}

/** Every build that a file's name could mean, whatever its debug ID. */
export function buildsOfSameName(openBuilds: OpenBuilds, wantedFile: WantedFile): Build[] {
  return byName(openBuilds, wantedFile).flatMap(({ builds }) => builds);
}

/** The builds that a file could be, best match first. Builds with another debug ID are left out. */
export function candidateTiers(openBuilds: OpenBuilds, wantedFile: WantedFile): CandidateTier[] {
  const { debugId } = wantedFile;
  const likely = (): Build[] => buildsOfSameName(openBuilds, wantedFile);
  const identified = debugId ? openBuilds.catalog.byDebugId(debugId, likely) : [];
  if (identified.length > 0) return [{ basis: 'debug-id', builds: identified }];
  return byName(openBuilds, wantedFile)
    .map(({ basis, builds }) => ({
      basis,
      builds: builds.filter((build) => !debugId || !build.debugId),
    }))
    .filter(({ builds }) => builds.length > 0);
}

export function fileNameOfBuild(build: Build): string {
  return lastPart(build.generatedPath);
}
