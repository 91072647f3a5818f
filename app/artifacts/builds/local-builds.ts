import type { Files } from '../../base/ports';
import { getOrCompute, lazy } from '../../base/support/lazy';
import { highestScoring } from '../../base/support/search';
import { fileNameOf, lastPart } from '../../base/text/paths';
import { type Build, debugIdsOf } from './build';
import { hasDebugId } from './debug-ids';
import { generatedPathOf } from './file-kinds';
import {
  pathsOf,
  servedName,
  sharedLeadingSegments,
  sharedTrailingFolders,
  undecoratedName,
} from './names';

type BuildIndex = Map<string, Build[]>;

function indexBy(
  builds: readonly Build[],
  keysOf: (build: Build) => Array<string | null>,
): BuildIndex {
  const index: BuildIndex = new Map();
  for (const build of builds) {
    for (const key of new Set(keysOf(build)))
      if (key !== null) getOrCompute(index, key, () => []).push(build);
  }
  return index;
}

function fileNames(build: Build): string[] {
  const linked =
    build.map.kind === 'missing' && build.map.url
      ? [generatedPathOf(fileNameOf(build.map.url))]
      : [];
  return [...pathsOf(build).map(lastPart), ...linked];
}

/**
 * Whether a bundle and a map of the same name may belong together. They do not if both have debug
 * IDs, or if they are in sibling folders with digits in their names, such as `2.4.0` and `2.5.0`.
 */
function mayBeOneBuild(a: Build, b: Build): boolean {
  if (a.debugId && b.debugId) return false;
  const firstDifference = sharedLeadingSegments(a.id, b.id);
  const isReleaseFolder = ({ id }: Build): boolean =>
    /\d/.test(id.split('/').slice(0, -1)[firstDifference] ?? '');
  return !(a.root === b.root && isReleaseFolder(a) && isReleaseFolder(b));
}

/**
 * Returns a function that finds a bundle's map among `others`, or a map's bundle. It matches by
 * debug ID, or else by name, and takes the closest path. A tie gives no match.
 */
function partnerFinder(others: readonly Build[]): (build: Build) => Build | undefined {
  const byId = indexBy(others, ({ debugId }) => [debugId]);
  const byName = indexBy(others, fileNames);
  return (build) => {
    const sameName = fileNames(build).flatMap((name) => byName.get(name) ?? []);
    const compatible = [...new Set(sameName)].filter((other) => mayBeOneBuild(build, other));
    const nearest = highestScoring(
      byId.get(build.debugId ?? '') ?? compatible,
      ({ id }) => sharedLeadingSegments(id, build.id) + sharedTrailingFolders(id, build.id),
    );
    return nearest.length === 1 ? nearest[0] : undefined;
  };
}

/**
 * Merges a bundle and a map that were stored or opened separately, if each is the other's best
 * match.
 */
function pairBundlesWithMaps(builds: readonly Build[]): Build[] {
  const bundles = builds.filter(({ map }) => map.kind === 'missing');
  const maps = builds.filter(({ bundlePath }) => bundlePath === null);
  if (bundles.length === 0 || maps.length === 0) return [...builds];
  const [mapOf, bundleOf] = [partnerFinder(maps), partnerFinder(bundles)];
  const joined = new Map<Build, Build | null>();
  for (const bundle of bundles) {
    const loneMap = mapOf(bundle);
    if (!loneMap || bundleOf(loneMap) !== bundle) continue;
    const { map, isBroken, debugId, version } = loneMap;
    joined.set(loneMap, null);
    joined.set(bundle, {
      ...bundle,
      map,
      isBroken,
      ...debugIdsOf(debugId, bundle.debugId),
      version: `${bundle.version} ${version}`,
    });
  }
  return builds.flatMap((build) => (joined.has(build) ? (joined.get(build) ?? []) : build));
}

/** Every build in the opened paths, indexed by ID, debug ID and file name. */
export class LocalBuilds {
  readonly builds: readonly Build[];
  private readonly ids = lazy(() => new Map(this.builds.map((build) => [build.id, build])));
  private readonly debugIds = lazy(() => indexBy(this.builds, ({ debugId }) => [debugId]));
  private readonly names = lazy(() =>
    indexBy(this.builds, (build) => pathsOf(build).map((path) => servedName(lastPart(path)))),
  );
  private readonly similarNames = lazy(() =>
    indexBy(this.builds, (build) => pathsOf(build).map((path) => undecoratedName(lastPart(path)))),
  );
  /** Results of the full search for each debug ID that indexing did not find. */
  private readonly unindexedDebugIds = new Map<string, Build[]>();

  constructor(
    found: readonly Build[],
    private readonly files: Files,
  ) {
    // A file may be reached through several opened paths.
    const key = ({ map, generatedPath }: Build): string =>
      `${generatedPath}\n${map.kind === 'missing' ? '' : map.path}`;
    this.builds = pairBundlesWithMaps([
      ...new Map(found.map((build) => [key(build), build])).values(),
    ]);
  }

  byId(id: string): Build | undefined {
    return this.ids().get(id);
  }

  /**
   * If indexing did not find the ID, reads whole files to look for it, starting with the `likely`
   * builds.
   */
  byDebugId(debugId: string, likely: () => readonly Build[] = () => []): readonly Build[] {
    const withThisId = (builds: readonly Build[]): Build[] =>
      builds.filter((build) => hasDebugId(this.files, build, debugId));
    const indexed = this.debugIds().get(debugId);
    if (indexed) return indexed;
    const found = withThisId(likely());
    return found.length > 0
      ? found
      : getOrCompute(this.unindexedDebugIds, debugId, () => withThisId(this.builds));
  }

  byName(fileName: string): readonly Build[] {
    return this.names().get(servedName(fileName)) ?? [];
  }

  bySimilarName(fileName: string): readonly Build[] {
    const exact = new Set(this.byName(fileName));
    return (this.similarNames().get(undecoratedName(fileName)) ?? []).filter(
      (build) => !exact.has(build),
    );
  }
}
