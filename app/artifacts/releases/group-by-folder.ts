import { dirname } from 'pathe';
import { groupBy, type NonEmpty } from '../../base/support/collections';
import { getOrCompute } from '../../base/support/lazy';
import { lastPart } from '../../base/text/paths';
import type { Build } from '../builds/build';
import type { ChunkComparer } from './chunk-comparer';
import { chunkName, isBundlerName } from './chunk-versions';
import {
  FRAMEWORK_FOLDER,
  folderName,
  isGenericFolder,
  isOutputFolder,
  isPartFolder,
  isReleaseName,
  MODULE_FORMAT_FOLDER,
  productIn,
  VENDOR_FOLDER,
} from './folder-names';

// Finds the folders that each hold a release, from the top down. A build belongs to the nearest such
// folder above it, or else to the folder that was opened.

/** A folder, with the builds at any depth below it. */
export interface BuildFolder {
  readonly path: string;
  readonly builds: NonEmpty<Build>;
}

export interface GroupingContext {
  readonly comparer: ChunkComparer;
  /** Whether a folder has a `package.json` with a name. */
  isPackage(folder: string): boolean;
}

/** Where a folder is, which decides how much evidence its subfolders need to be releases. */
interface Surroundings {
  /** Among an app's own files, `v2` may be a route and `lib-1.2.0` a vendored library. */
  readonly isInApp: boolean;
  /** Below a package's `dist` or beside it, another `package.json` is one of its entry points. */
  readonly isInBuiltPackage: boolean;
}

const OUTSIDE: Surroundings = { isInApp: false, isInBuiltPackage: false };
/** Each folder is compared with at most this many others for each chunk name. */
const MAX_FOLDERS_COMPARED = 3;

/** The name of the entry of `folder` that a build is in, or null if the build is directly in it. */
function subfolderOf(folder: string, { id }: Build): string | null {
  const start = folder.endsWith('/') ? folder.length : folder.length + 1;
  const end = id.indexOf('/', start);
  return end === -1 ? null : id.slice(0, end);
}

function hasOutputFolder({ path, builds }: BuildFolder): boolean {
  return builds.some((build) => isOutputFolder(lastPart(subfolderOf(path, build) ?? '')));
}

function isBuiltCode({ path }: BuildFolder): boolean {
  const name = lastPart(path);
  return name !== 'src' && (isOutputFolder(name) || MODULE_FORMAT_FOLDER.test(name));
}

/** `1.2.0` beside `1.3.0`. Outside an app, one such name is enough. */
function withReleaseNames(folders: BuildFolder[], { isInApp }: Surroundings): BuildFolder[] {
  if (!isInApp) return folders.filter(({ path }) => isReleaseName(folderName(path)));
  const byProduct = groupBy(folders, ({ path }) => productIn(folderName(path)));
  byProduct.delete(null);
  return [...byProduct.values()].filter(({ length }) => length > 1).flat();
}

/** `blue` beside `green`: most of the chunks of one have the same names as those of the other. */
function withSameChunks(
  { comparer }: GroupingContext,
  folders: BuildFolder[],
  { isInApp }: Surroundings,
): BuildFolder[] {
  if (folders.length < 2) return [];
  const chunks = folders.map((folder) => ({ folder, byName: groupBy(folder.builds, chunkName) }));
  const holders = new Map<string, Array<{ folder: BuildFolder; build: Build }>>();
  for (const { folder, byName } of chunks) {
    for (const [name, [build]] of byName)
      getOrCompute(holders, name, () => []).push({ folder, build });
  }

  const alike = new Set<BuildFolder>();
  const pairs: Array<[Build, Build]> = [];
  for (const { folder, byName } of chunks) {
    const shared = [...byName].flatMap(([name, [own]]) =>
      (holders.get(name) ?? []).slice(0, MAX_FOLDERS_COMPARED).map((other) => ({ ...other, own })),
    );
    for (const [other, matches] of groupBy(shared, (match) => match.folder)) {
      if (other === folder || matches.length * 2 <= byName.size) continue;
      alike.add(folder).add(other);
      const { own, build } = matches.find(({ own }) => isBundlerName(own)) ?? matches[0];
      pairs.push([own, build]);
    }
  }

  // Routes and components also look alike, as in `about/page.js` and `shop/page.js`.
  const pair = pairs.find(([build]) => isBundlerName(build)) ?? pairs[0];
  if (!pair) return [];
  const areReleases = comparer.areVersions(...pair) ?? (!isInApp || isBundlerName(pair[0]));
  return areReleases ? [...alike] : [];
}

function releasesAmong(
  context: GroupingContext,
  folders: BuildFolder[],
  surroundings: Surroundings,
): Set<BuildFolder> {
  const isProject = (folder: BuildFolder): boolean =>
    !surroundings.isInBuiltPackage &&
    !isGenericFolder(folderName(folder.path)) &&
    // Next.js names a chunk after its module, as in `chunks/next/dist/client/not-found.js`.
    lastPart(dirname(folder.path)) !== 'chunks' &&
    (hasOutputFolder(folder) || context.isPackage(folder.path));
  const releases = new Set([
    ...folders.filter((folder) => folder.path.endsWith('!') || isProject(folder)),
    ...withReleaseNames(folders, surroundings),
  ]);
  const others = folders.filter(
    (folder) => !releases.has(folder) && !MODULE_FORMAT_FOLDER.test(folderName(folder.path)),
  );
  return new Set([...releases, ...withSameChunks(context, others, surroundings)]);
}

/** A framework's output, or a package's modules, whose folders follow its routes or sources. */
function staysWhole({ path }: BuildFolder, { isInBuiltPackage }: Surroundings): boolean {
  const name = lastPart(path);
  return FRAMEWORK_FOLDER.test(name) || (isInBuiltPackage && MODULE_FORMAT_FOLDER.test(name));
}

/** Adds the releases below a folder to `found`, and returns the builds that are in none of them. */
function takeReleases(
  context: GroupingContext,
  folder: BuildFolder,
  above: Surroundings,
  found: BuildFolder[],
): Build[] {
  const bySubfolder = groupBy(folder.builds, (build) => subfolderOf(folder.path, build));
  const remaining: Build[][] = [];
  const subfolders: BuildFolder[] = [];
  for (const [path, builds] of bySubfolder) {
    if (path === null || VENDOR_FOLDER.test(lastPart(path))) remaining.push(builds);
    else subfolders.push({ path, builds });
  }
  if (subfolders.length === 0 || staysWhole(folder, above)) return folder.builds;

  const surroundings = {
    isInApp: above.isInApp || bySubfolder.has(null) || isGenericFolder(folderName(folder.path)),
    isInBuiltPackage:
      above.isInBuiltPackage || (subfolders.some(isBuiltCode) && context.isPackage(folder.path)),
  };
  const releases = releasesAmong(context, subfolders, surroundings);
  for (const subfolder of subfolders) {
    if (releases.has(subfolder)) addRelease(context, subfolder, found);
    else remaining.push(takeReleases(context, subfolder, surroundings, found));
  }
  return remaining.flat();
}

function addRelease(context: GroupingContext, folder: BuildFolder, found: BuildFolder[]): void {
  const [first, ...rest] = takeReleases(context, folder, OUTSIDE, found);
  if (first) found.push({ path: folder.path, builds: [first, ...rest] });
}

/**
 * The opened folder or archive, or the folder of a file opened alone. A part of a build's output
 * stands for the whole, so that `.next/static` and `.next/server` are one release.
 */
function topFolderOf({ id, root }: Build): string {
  if (id.startsWith(`${root}!`)) return `${root}!`;
  let folder = id === root ? dirname(root) : root;
  const parts = folder.split('/');
  const framework = parts.findIndex((part) => FRAMEWORK_FOLDER.test(part));
  if (framework !== -1) return parts.slice(0, framework + 1).join('/');
  while (isPartFolder(lastPart(folder))) folder = dirname(folder);
  return folder;
}

/** Divides builds among the folders of their releases. */
export function groupByFolder(context: GroupingContext, builds: readonly Build[]): BuildFolder[] {
  const found: BuildFolder[] = [];
  const tops = new Map<string, string>();
  const byTop = groupBy(builds, (build) =>
    getOrCompute(tops, build.root, () => topFolderOf(build)),
  );
  for (const [path, inside] of byTop) addRelease(context, { path, builds: inside }, found);
  // A folder can be reached through two opened paths.
  return [...groupBy(found, ({ path }) => path).values()].map(([first, ...others]) => ({
    path: first.path,
    builds: [...first.builds, ...others.flatMap((other) => other.builds)],
  }));
}
