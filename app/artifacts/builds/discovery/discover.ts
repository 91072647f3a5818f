import { dirname } from 'pathe';
import { isSharedFileName, startsLikeSharedFile } from '../../../api/shared-names';
import { attempt, Failure, type Reason } from '../../../base/failure';
import { decodeText } from '../../../base/text/encoding';
import { isInside } from '../../../base/text/paths';
import { startsLikeMap } from '../../../maps/read-map-json';
import type { SharedContent } from '../../shared/shared-content';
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
import { type DiscoveryContext, describeBundle, describeMap } from './describe';
import { isManifestName, readManifest } from './manifest';
import type { MetadataReader } from './metadata-reader';
import { FolderWalk, type OnProgress } from './walk';

export interface Discovery {
  readonly builds: readonly Build[];
  /** Files and folders that could not be read. */
  readonly skipped: readonly Reason[];
  /** The folders to watch for changes. */
  readonly folders: readonly string[];
  /** HTML pages and `node_modules` folders, which are read only when a frame names them. */
  readonly pages?: readonly string[];
  readonly packageFolders?: readonly string[];
  /** Every `package.json` in `folders`. Absent if a single file was opened. */
  readonly packageFiles?: readonly string[];
  /** Set for a shared file or a link. */
  readonly shared?: SharedContent;
}

const SNIFFED_BYTES = 256;

function isSharedFile({ files }: MetadataReader, path: string): boolean {
  if (isMapName(path) || isBundleName(path) || isArchiveName(path)) return false;
  return (
    isSharedFileName(path) ||
    startsLikeSharedFile(decodeText(files.readEnds(path, SNIFFED_BYTES).head))
  );
}

async function describeAll(
  metadataReader: MetadataReader,
  root: string,
  walk: FolderWalk,
  onProgress: OnProgress,
): Promise<Discovery> {
  const { files } = metadataReader;
  const listed = new Set(walk.paths);
  const manifestEntries = new Map(
    walk.paths.filter(isManifestName).flatMap((path) => readManifest(files, path)),
  );
  const exists = (path: string): boolean =>
    listed.has(path) || (!isInside(path, root) && isFile(files, path));
  const context: DiscoveryContext = { root, metadataReader, exists, manifestEntries };
  const typeOf = (path: string): string | null | undefined => manifestEntries.get(path)?.type;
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
    await onProgress(done + maps.size - loneMaps.size, bundles.length + maps.size);
    const described = attempt(() => describeBundle(context, path));
    if (!described.ok) {
      skipped.push(described.error);
      continue;
    }
    const build = described.value;
    builds.push(build);
    if (build.map.kind === 'file') loneMaps.delete(build.map.path);
  }
  for (const [done, path] of [...loneMaps].entries()) {
    await onProgress(bundles.length + maps.size - loneMaps.size + done, bundles.length + maps.size);
    builds.push(describeMap(context, path));
  }
  const { folders, packageFolders } = walk;
  const pages = walk.paths.filter(isPageName);
  const packageFiles = walk.paths.filter((path) => path.endsWith('/package.json'));
  return { builds, skipped, folders, pages, packageFolders, packageFiles };
}

/**
 * The build for one bundle or map, paired with its map or bundle if that can be found next to it.
 */
export function discoverFile(metadataReader: MetadataReader, path: string): Build {
  if (isSharedFileName(path)) {
    const text = `${path} is a shared file, not a bundle or map. Open it in the window, or with "mapscope serve".`;
    throw new Failure('not-a-map', text);
  }
  const { files } = metadataReader;
  const context: DiscoveryContext = {
    root: path,
    metadataReader,
    exists: (other) => isFile(files, other),
    manifestEntries: new Map(),
  };
  const isMap =
    isMapName(path) ||
    path.endsWith('.json') ||
    (!isBundleName(path) && startsLikeMap(files.readEnds(path, SNIFFED_BYTES).head));
  if (!isMap) return describeBundle(context, path);

  const build = describeMap(context, path);
  const { generatedPath } = build;
  const bundlePath = firstFile(
    files,
    [generatedPath, `${generatedPath}.js`].filter((sibling) => sibling !== path),
  );
  const bundle = attempt(() => (bundlePath ? metadataReader.bundle(bundlePath) : null));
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

function isArchive({ files }: MetadataReader, path: string): boolean {
  return (
    isArchiveName(path) ||
    (!isMapName(path) && startsLikeArchive(files.readEnds(path, SNIFFED_BYTES).head))
  );
}

export async function discover(
  metadataReader: MetadataReader,
  root: string,
  onProgress: OnProgress,
): Promise<Discovery> {
  const info = metadataReader.files.stat(root);
  if (!info) throw new Failure('not-found', `There is no file or folder at ${root}.`);
  if (info.kind === 'file' && isSharedFile(metadataReader, root)) {
    const { openSharedFile } = await import('../../shared/open-shared');
    return openSharedFile(metadataReader.files, root);
  }
  if (info.kind === 'file' && !isArchive(metadataReader, root)) {
    const build = discoverFile(metadataReader, root);
    if (isPageName(root) && build.map.kind === 'missing')
      return { builds: [], skipped: [], folders: [dirname(root)], pages: [root] };
    const mapFolder = build.map.kind === 'file' ? [dirname(build.map.path)] : [];
    return { builds: [build], skipped: [], folders: [...new Set([dirname(root), ...mapFolder])] };
  }
  const walk = new FolderWalk(metadataReader.files, onProgress);
  await (info.kind === 'file' ? walk.archive(root) : walk.folder(root));
  return describeAll(metadataReader, root, walk, onProgress);
}
