import type { Files } from '../../base/ports';
import { lazy, remember } from '../../base/support/lazy';
import { highest } from '../../base/support/search';
import { fileNameOf, lastPart } from '../../base/text/paths';
import { type Build, debugIdsOf } from './build';
import { hasDebugId } from './debug-ids';
import { generatedPathOf } from './file-kinds';
import { pathsOf, servedName, sharedFolders, sharedStart, undecoratedName } from './names';

type Index = Map<string, Build[]>;

function indexBy(builds: readonly Build[], keysOf: (build: Build) => Array<string | null>): Index {
  const index: Index = new Map();
  for (const build of builds) {
    for (const key of new Set(keysOf(build)))
      if (key !== null) remember(index, key, () => []).push(build);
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

/** Sibling folders with digits in their names, such as `2.4.0` and `2.5.0`, hold different releases. */
function mayBeOneBuild(a: Build, b: Build): boolean {
  if (a.debugId && b.debugId) return false;
  const parting = sharedStart(a.id, b.id);
  const isReleaseFolder = ({ id }: Build): boolean =>
    /\d/.test(id.split('/').slice(0, -1)[parting] ?? '');
  return !(a.root === b.root && isReleaseFolder(a) && isReleaseFolder(b));
}

/** A bundle's partner among lone maps, or the reverse: by debug ID, else the nearest of its name. */
function partnerFinder(others: readonly Build[]): (build: Build) => Build | undefined {
  const byId = indexBy(others, ({ debugId }) => [debugId]);
  const byName = indexBy(others, fileNames);
  return (build) => {
    const sameName = fileNames(build).flatMap((name) => byName.get(name) ?? []);
    const compatible = [...new Set(sameName)].filter((other) => mayBeOneBuild(build, other));
    const nearest = highest(
      byId.get(build.debugId ?? '') ?? compatible,
      ({ id }) => sharedStart(id, build.id) + sharedFolders(id, build.id),
    );
    return nearest.length === 1 ? nearest[0] : undefined;
  };
}

/** Joins bundles with maps that were kept or opened apart from them, where each picks the other. */
function joinHalves(builds: readonly Build[]): Build[] {
  const bundles = builds.filter(({ map }) => map.kind === 'missing');
  const maps = builds.filter(({ bundlePath }) => bundlePath === null);
  if (bundles.length === 0 || maps.length === 0) return [...builds];
  const [mapOf, bundleOf] = [partnerFinder(maps), partnerFinder(bundles)];
  const joined = new Map<Build, Build | null>();
  for (const bundle of bundles) {
    const lone = mapOf(bundle);
    if (!lone || bundleOf(lone) !== bundle) continue;
    const { map, isBroken, debugId, version } = lone;
    joined.set(lone, null);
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

/** Every build in the opened paths, by each thing that a frame may know it by. */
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
  /** By each ID that indexing did not find. */
  private readonly buriedDebugIds = new Map<string, Build[]>();

  constructor(
    found: readonly Build[],
    private readonly files: Files,
  ) {
    // A file may be reached through several opened paths.
    const key = ({ map, generatedPath }: Build): string =>
      `${generatedPath}\n${map.kind === 'missing' ? '' : map.path}`;
    this.builds = joinHalves([...new Map(found.map((build) => [key(build), build])).values()]);
  }

  byId(id: string): Build | undefined {
    return this.ids().get(id);
  }

  /** Files are read whole only for an ID that indexing missed, and those of `likely` first. */
  byDebugId(debugId: string, likely: () => readonly Build[] = () => []): readonly Build[] {
    const having = (builds: readonly Build[]): Build[] =>
      builds.filter((build) => hasDebugId(this.files, build, debugId));
    const indexed = this.debugIds().get(debugId);
    if (indexed) return indexed;
    const found = having(likely());
    return found.length > 0
      ? found
      : remember(this.buriedDebugIds, debugId, () => having(this.builds));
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
