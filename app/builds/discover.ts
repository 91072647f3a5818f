import { join } from 'pathe';
import { attempt, Failure, type Reason } from '../failure';
import { startsLikeMap } from '../maps/read-map-json';
import type { Files } from '../ports';
import type { Build } from './build';
import { generatedPathOf, isBundleName, isMapName, withoutCompression } from './file-kinds';
import { findMapOf, firstFile } from './find-map';

export interface Discovery {
  readonly builds: Build[];
  /** Files and folders that could not be read. */
  readonly skipped: Reason[];
}

function* walk(
  files: Files,
  folder: string,
  seen: Set<string>,
  skipped: Reason[],
): Generator<string> {
  const listing = attempt(() => ({ info: files.stat(folder), entries: files.list(folder) }));
  if (!listing.ok) {
    skipped.push(listing.error);
    return;
  }
  const { info, entries } = listing.value;
  if (!info || seen.has(info.realPath)) return;
  seen.add(info.realPath);
  const names = new Set(entries.map((entry) => entry.name));
  for (const { name, kind } of entries) {
    const isInstalledPackages = name === 'node_modules' && names.has('package.json');
    const isCompressedCopy =
      withoutCompression(name) !== name && names.has(withoutCompression(name));
    if (name === '.git' || isInstalledPackages || isCompressedCopy) continue;
    if (kind === 'folder') yield* walk(files, join(folder, name), seen, skipped);
    else yield join(folder, name);
  }
}

function buildOfBundle(files: Files, path: string, root: string): Build {
  const generatedPath = withoutCompression(path);
  return { id: path, root, generatedPath, bundlePath: path, map: findMapOf(files, path) };
}

function buildOfMap(path: string, root: string, bundlePath: string | null): Build {
  const generatedPath = bundlePath ?? generatedPathOf(path);
  return { id: path, root, generatedPath, bundlePath, map: { kind: 'file', path } };
}

function discoverFolder(files: Files, root: string): Discovery {
  const skipped: Reason[] = [];
  const paths = [...walk(files, root, new Set(), skipped)];
  const builds: Build[] = [];
  for (const path of paths.filter(isBundleName)) {
    const build = attempt(() => buildOfBundle(files, path, root));
    if (build.ok) builds.push(build.value);
    else skipped.push(build.error);
  }
  const linked = new Set(builds.map(({ map }) => map.kind === 'file' && map.path));
  const loneMaps = paths.filter((path) => isMapName(path) && !linked.has(path));
  return { builds: [...builds, ...loneMaps.map((path) => buildOfMap(path, root, null))], skipped };
}

/** The build of one bundle or map. */
export function discoverFile(files: Files, path: string): Build {
  const isMap =
    isMapName(path) || (!isBundleName(path) && startsLikeMap(files.readEnd(path, 'head', 256)));
  if (!isMap) return buildOfBundle(files, path, path);
  const generated = generatedPathOf(path);
  const siblings = [generated, `${generated}.js`].filter((sibling) => sibling !== path);
  return buildOfMap(path, path, firstFile(files, siblings));
}

export function discover(files: Files, root: string): Discovery {
  const info = files.stat(root);
  if (!info) throw new Failure('not-found', `There is no file or folder at ${root}.`);
  if (info.kind === 'folder') return discoverFolder(files, root);
  return { builds: [discoverFile(files, root)], skipped: [] };
}
