import { dirname, join } from 'pathe';
import { groupBy } from '../../base/support/collections';
import { getOrCompute } from '../../base/support/lazy';
import { isInside, lastPart } from '../../base/text/paths';
import type { Build } from '../builds/build';
import { readPackageIn } from '../builds/discovery/package-file';
import type { OpenBuilds } from '../builds/open-builds';
import { versionIn } from '../builds/version-text';
import { ChunkComparer } from './chunk-comparer';
import { VENDOR_FOLDER } from './folder-names';
import { type BuildFolder, groupByFolder } from './group-by-folder';
import { nameFolder, type PackageNamer } from './name-folder';
import type { NamedRelease } from './unique-names';

export type LocalContext = Omit<OpenBuilds, 'releases' | 'releaseOf' | 'nameOf' | 'fetcher'>;

/** Reads each `package.json` once, and does not look for one where indexing saw none. */
export function packageNamer(context: LocalContext): PackageNamer {
  const discoveries = [...context.roots.values()];
  const indexed = new Set(
    discoveries.flatMap(({ packageFiles, folders }) => (packageFiles ? folders : [])),
  );
  const listed = new Set(discoveries.flatMap(({ packageFiles = [] }) => packageFiles));
  const names = new Map<string, string | null>();
  return (folder) =>
    getOrCompute(names, folder, () => {
      const isAbsent = indexed.has(folder) && !listed.has(join(folder, 'package.json'));
      const { name, version } = (isAbsent ? null : readPackageIn(context, folder)) ?? {};
      return [name, version].filter(Boolean).join('@') || null;
    });
}

/** `lib@1.2.3` for `lib-1.2.3.min.js`. A name is required: `2.1834.js` is a chunk and a hash. */
function versionedName({ generatedPath }: Build): { product: string; name: string } | null {
  const { name, number } = versionIn(lastPart(generatedPath)) ?? {};
  return name ? { product: name, name: `${name}@${number}` } : null;
}

/**
 * A version in a file's name names its release if the folder has nothing but such files, or has
 * several versions of that file. Otherwise the file is a library that the app ships.
 */
function splitByFileName({ builds }: BuildFolder): Map<string | null, BuildFolder['builds']> {
  const names = new Map(builds.map((build) => [build, versionedName(build)]));
  const versioned = [...names.values()].filter((name) => name !== null);
  const byProduct = groupBy(versioned, ({ product }) => product);
  return groupBy(builds, (build) => {
    const own = names.get(build);
    if (!own) return null;
    if (versioned.length === builds.length) return own.name;
    const hasOtherVersion = byProduct.get(own.product)?.some(({ name }) => name !== own.name);
    return hasOtherVersion && !VENDOR_FOLDER.test(lastPart(dirname(build.id))) ? own.name : null;
  });
}

function releasesInFolder(folder: BuildFolder, packageIn: PackageNamer): NamedRelease[] {
  const { path } = folder;
  return [...splitByFileName(folder)].map(([inFileName, builds]) => ({
    name: inFileName ?? nameFolder({ path, builds }, packageIn),
    path,
    builds,
  }));
}

/** The releases in the opened paths. Several may have one name. */
export function findLocalReleases(context: LocalContext, packageIn: PackageNamer): NamedRelease[] {
  const { builds } = context.catalog.local;
  const grouping = {
    comparer: new ChunkComparer(context),
    isPackage: (folder: string) => packageIn(folder) !== null,
  };
  // A release can be uploaded as several artifact bundles, whose manifests all name it.
  return [...groupBy(builds, ({ release }) => release)].flatMap(([listed, inManifest]) =>
    listed === undefined
      ? groupByFolder(grouping, inManifest).flatMap((folder) => releasesInFolder(folder, packageIn))
      : { name: listed, path: listed, builds: inManifest },
  );
}

/** `…/node_modules/@scope/lib` for a file of that package. */
const INSTALLED_PACKAGE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

/** Names the release of a page or of an installed package's file, which indexing does not list. */
export function nameUnindexed(
  build: Build,
  releases: ReadonlyArray<Pick<NamedRelease, 'name' | 'builds'>>,
  packageIn: PackageNamer,
): string {
  const [packageFolder, packageName = ''] = INSTALLED_PACKAGE.exec(build.id) ?? [];
  if (packageFolder) return packageIn(packageFolder) ?? packageName;
  // A page is part of the release whose builds are nearest to it.
  for (let folder = dirname(build.id); isInside(folder, build.root); folder = dirname(folder)) {
    const [release, another] = releases.filter(({ builds }) =>
      builds.some(({ id }) => isInside(id, folder)),
    );
    if (release && !another) return release.name;
    if (release || folder === dirname(folder)) break;
  }
  return nameFolder({ path: dirname(build.id), builds: [build] }, packageIn);
}
