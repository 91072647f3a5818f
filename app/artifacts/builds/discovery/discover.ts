import { dirname } from 'pathe';
import { attempt, Failure, type Reason } from '../../../base/failure';
import { isInside } from '../../../base/text/paths';
import { startsLikeMap } from '../../../maps/read-map-json';
import type { Build } from '../build';
import { debugIdsOf } from '../build';
import {
  isArchiveName,
  isBundleName,
  isMapName,
  isPageName,
  startsLikeArchive,
} from '../file-kinds';
import { firstFile, isFile } from '../find-map';
import { describeBundle, describeMap, type Surroundings } from './describe';
import type { Inspector } from './inspector';
import { isManifestName, readManifest } from './manifest';
import { type Step, Walk } from './walk';

export interface Discovery {
  readonly builds: readonly Build[];
  /** Files and folders that could not be read. */
  readonly skipped: readonly Reason[];
  /** Where a change could alter the result. */
  readonly folders: readonly string[];
  /** HTML pages and `node_modules` folders, which are read only when a frame names them. */
  readonly pages?: readonly string[];
  readonly packageFolders?: readonly string[];
}

const SNIFFED_BYTES = 256;

async function describeAll(
  inspector: Inspector,
  root: string,
  walk: Walk,
  step: Step,
): Promise<Discovery> {
  const { files } = inspector;
  const listed = new Set(walk.paths);
  const listings = new Map(
    walk.paths.filter(isManifestName).flatMap((path) => readManifest(files, path)),
  );
  const exists = (path: string): boolean =>
    listed.has(path) || (!isInside(path, root) && isFile(files, path));
  const around: Surroundings = { root, inspector, exists, listings };
  const typeOf = (path: string): string | null | undefined => listings.get(path)?.type;
  const maps = new Set(
    walk.paths.filter((path) => typeOf(path) === 'source_map' || isMapName(path)),
  );
  const bundles = walk.paths.filter(
    (path) => !maps.has(path) && (typeOf(path) === 'minified_source' || isBundleName(path)),
  );

  const builds: Build[] = [];
  const skipped = [...walk.skipped];
  const loneMaps = new Set(maps);
  for (const [done, path] of bundles.entries()) {
    await step(done + maps.size - loneMaps.size, bundles.length + maps.size);
    const described = attempt(() => describeBundle(around, path));
    if (!described.ok) {
      skipped.push(described.error);
      continue;
    }
    const build = described.value;
    builds.push(build);
    if (build.map.kind === 'file') loneMaps.delete(build.map.path);
  }
  for (const [done, path] of [...loneMaps].entries()) {
    await step(bundles.length + maps.size - loneMaps.size + done, bundles.length + maps.size);
    builds.push(describeMap(around, path));
  }
  const { folders, packageFolders } = walk;
  return { builds, skipped, folders, pages: walk.paths.filter(isPageName), packageFolders };
}

/** The build of one bundle or map, with the other of the two if it lies at hand. */
export function discoverFile(inspector: Inspector, path: string): Build {
  const { files } = inspector;
  const around: Surroundings = {
    root: path,
    inspector,
    exists: (other) => isFile(files, other),
    listings: new Map(),
  };
  const isMap =
    isMapName(path) ||
    path.endsWith('.json') ||
    (!isBundleName(path) && startsLikeMap(files.readEnds(path, SNIFFED_BYTES).head));
  if (!isMap) return describeBundle(around, path);

  const build = describeMap(around, path);
  const { generatedPath } = build;
  const bundlePath = firstFile(
    files,
    [generatedPath, `${generatedPath}.js`].filter((sibling) => sibling !== path),
  );
  const bundle = attempt(() => (bundlePath ? inspector.bundle(bundlePath) : null));
  if (!bundlePath || !bundle.ok || !bundle.value) return build;
  const { debugId, version } = bundle.value;
  return {
    ...build,
    ...debugIdsOf(build.debugId, debugId),
    bundlePath,
    generatedPath: bundlePath,
    version: `${build.version} ${version}`,
  };
}

function isArchive({ files }: Inspector, path: string): boolean {
  return (
    isArchiveName(path) ||
    (!isMapName(path) && startsLikeArchive(files.readEnds(path, SNIFFED_BYTES).head))
  );
}

export async function discover(inspector: Inspector, root: string, step: Step): Promise<Discovery> {
  const info = inspector.files.stat(root);
  if (!info) throw new Failure('not-found', `There is no file or folder at ${root}.`);
  if (info.kind === 'file' && !isArchive(inspector, root)) {
    const build = discoverFile(inspector, root);
    if (isPageName(root) && build.map.kind === 'missing')
      return { builds: [], skipped: [], folders: [dirname(root)], pages: [root] };
    const mapFolder = build.map.kind === 'file' ? [dirname(build.map.path)] : [];
    return { builds: [build], skipped: [], folders: [...new Set([dirname(root), ...mapFolder])] };
  }
  const walk = new Walk(inspector.files, step);
  await (info.kind === 'file' ? walk.archive(root) : walk.folder(root));
  return describeAll(inspector, root, walk, step);
}
