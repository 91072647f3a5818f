import { attempt } from '../failure';
import { readMapBytes } from '../lookup/load-map';
import { debugIdOfMap } from '../maps/debug-id';
import { readMapJson } from '../maps/read-map-json';
import type { Files } from '../ports';
import { lazy, remember } from '../support/lazy';
import { highest } from '../support/search';
import { decodeText } from '../text/encoding';
import { fileNameOf, lastPart } from '../text/paths';
import { type Build, debugIdsOf } from './build';
import { generatedPathOf } from './file-kinds';
import { pathsOf, sharedFolders, sharedStart, withoutHash } from './names';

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
    indexBy(this.builds, (build) => pathsOf(build).map(lastPart)),
  );
  private readonly hashlessNames = lazy(() =>
    indexBy(this.builds, (build) => pathsOf(build).map((path) => withoutHash(lastPart(path)))),
  );
  /** An ID in the middle of a map is missed at indexing. Maps are read whole only to find one. */
  private readonly buriedDebugIds = lazy(() =>
    indexBy(this.builds, (build) => [build.debugId ? null : this.readDebugId(build)]),
  );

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

  byDebugId(debugId: string): readonly Build[] {
    const ofMaps = this.debugIds().get(debugId) ?? this.buriedDebugIds().get(debugId);
    return ofMaps ?? this.builds.filter(({ bundleDebugId }) => bundleDebugId === debugId);
  }

  byName(fileName: string): readonly Build[] {
    return this.names().get(fileName) ?? [];
  }

  bySimilarName(fileName: string): readonly Build[] {
    const exact = new Set(this.byName(fileName));
    return (this.hashlessNames().get(withoutHash(fileName)) ?? []).filter(
      (build) => !exact.has(build),
    );
  }

  private readDebugId({ map }: Build): string | null {
    if (map.kind === 'missing') return null;
    const bundleText = (): string => decodeText(this.files.read(map.path));
    const id = attempt(() => debugIdOfMap(readMapJson(readMapBytes(this.files, map, bundleText))));
    return id.ok ? id.value : null;
  }
}
