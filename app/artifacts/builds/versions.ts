import { dirname, join } from 'pathe';
import { isFetchedPath } from '../../base/fetched-paths';
import { LIMITS } from '../../base/limits';
import { memoBy } from '../../base/support/lazy';
import { fileNameOf, isInside, lastPart, pathOf, queryValuesOf } from '../../base/text/paths';
import type { Build } from './build';
import { readPackage } from './discovery/package-file';
import { hasContentHash, pathsOf } from './names';
import type { BuildReader } from './open-builds';
import { compareNumbers, isSameName, type Version, versionIn } from './version-text';
import type { WantedFile } from './wanted-file';

export type VersionMatch = 'same' | 'different' | 'unknown';

/** A version, with where it was written. */
interface Label extends Version {
  readonly from: 'folder' | 'file-name' | 'package' | 'query' | 'release';
  /** For a folder, the path from it to the file. */
  readonly below?: string;
}

/** What project templates and semantic-release leave in a package that is versioned elsewhere. */
const PLACEHOLDER_VERSION = /^0\.0\.0(?:$|-(?:dev|semantic))/;
const COMMIT_HASH = /^(?=.*\d)(?=.*[a-f])[\da-f]{7,40}$/i;
/** A deployment's folder: `v2`, `build-412`, `20240501` or `2024-05-01`. A lone digit or `es2020` is none. */
const NUMBERED_RELEASE = /^(?:(?:v|r|build|release)[-_]?\d+|\d{3,}(?:[-_T]\d+)*)$/i;
/** `releases/1.2.0/dist` may be opened at `dist`. Higher folders say nothing of the build. */
const LEVELS_ABOVE_ROOT = 2;

/** `shop-1.2.0` for the folder that stands for `shop-1.2.0.zip`. */
function folderName(path: string): string {
  return lastPart(path).replace(/(?:\.zip)?!$/i, '');
}

/** The folders around a build that may name its release, the nearest first. */
function foldersOf({ generatedPath, root, id }: Build): string[] {
  const opened = root === id ? dirname(root) : root;
  const folders: string[] = [];
  let levelsLeft = isInside(generatedPath, opened) ? LEVELS_ABOVE_ROOT : LIMITS.projectLevels;
  for (let path = dirname(generatedPath); path !== dirname(path); path = dirname(path)) {
    if (!isInside(path.replace(/!(?=\/|$)/, ''), opened) && levelsLeft-- === 0) break;
    folders.push(path);
  }
  return folders;
}

function labelOfFolder(reader: BuildReader, folder: string, path: string): Label | null {
  const named = versionIn(folderName(folder));
  const { files, packageFiles } = reader;
  const file = join(folder, 'package.json');
  const found = readPackage(files, file) ?? (packageFiles && readPackage(packageFiles, file));
  const own = PLACEHOLDER_VERSION.test(found?.version ?? '')
    ? null
    : versionIn(found?.version ?? '');
  const name = found?.name ?? named?.name ?? null;
  // A folder is named for each release, and a package.json is often left as it was.
  const version = named && !own?.number.startsWith(`${named.number}.`) ? named : own;
  if (!version) return null;
  return named
    ? { ...version, name, from: 'folder', below: path.slice(folder.length + 1) }
    : { ...version, name, from: 'package' };
}

function findLabel(reader: BuildReader, build: Build): Label | null {
  const inName = versionIn(lastPart(build.generatedPath));
  // 2.1834.js is a chunk's number and a hash.
  if (inName?.name) return { ...inName, from: 'file-name' };
  const listed = versionIn(build.release ?? '');
  if (listed) return { ...listed, from: 'release' };
  for (const folder of isFetchedPath(build.id) ? [] : foldersOf(build)) {
    const label = labelOfFolder(reader, folder, build.generatedPath);
    if (label) return label;
  }
  return null;
}

const knownLabels = memoBy<Build, Label | null>();

function labelOf(reader: BuildReader, build: Build): Label | null {
  return knownLabels(build, 0, () => findLabel(reader, build));
}

/** A build's release as its manifest names it, or else its version. Null where nothing gives one. */
export function releaseLabelOf(reader: BuildReader, build: Build): string | null {
  return build.release ?? labelOf(reader, build)?.number ?? null;
}

/** The versions in a file's URL, the nearest to the file first. */
function labelsInUrl(url: string): Label[] {
  const parts = pathOf(url).split('/');
  const inPath = parts.flatMap((part, index): Label[] => {
    const version = versionIn(part);
    if (!version) return [];
    if (index === parts.length - 1) return version.name ? [{ ...version, from: 'file-name' }] : [];
    const label: Label = { ...version, from: 'folder', below: parts.slice(index + 1).join('/') };
    // cdnjs has the package one folder up: /libs/preact/10.5.0/preact.js
    return label.name ? [label] : [label, { ...label, name: parts[index - 1] ?? null }];
  });
  const inQuery = queryValuesOf(url).flatMap((value): Label[] => {
    const version = versionIn(value);
    return version ? [{ ...version, from: 'query' }] : [];
  });
  return [...inPath.reverse(), ...inQuery];
}

/** Whether two versions count the releases of one thing, so that a difference means something. */
function isAboutSameThing(wanted: Label, own: Label): boolean {
  // WordPress puts its own version in the query of every script.
  if (wanted.from === 'query') return false;
  if (wanted.from === 'release' && own.from === 'release') return true;
  if (wanted.name && own.name) return isSameName(wanted.name, own.name);
  if (wanted.from === 'release') return own.from === 'folder';
  if (wanted.below === undefined || own.below === undefined) return false;
  return `/${own.below}`.endsWith(`/${wanted.below}`);
}

/** Releases with no version number, such as `2024-05-01` or a commit, match a folder by name. */
function isNamedRelease(build: Build, { url, release }: WantedFile): boolean {
  const inUrl = url === null ? [] : [...pathOf(url).split('/'), ...queryValuesOf(url)];
  const commits = [...inUrl, ...(release?.split('@') ?? [])].filter((word) =>
    COMMIT_HASH.test(word),
  );
  const numbered = inUrl.filter((word) => NUMBERED_RELEASE.test(word));
  if (!release && commits.length === 0 && numbered.length === 0) return false;
  const isCommit = (name: string): boolean =>
    COMMIT_HASH.test(name) && commits.some((id) => id.startsWith(name) || name.startsWith(id));
  return [build.release ?? '', ...foldersOf(build).map(folderName)].some(
    (name) =>
      isCommit(name) ||
      numbered.includes(name) ||
      (/\d/.test(name) && (name === release || release?.endsWith(`@${name}`))),
  );
}

/** The version that a report asks for, where it is clearly not the build's. */
export interface VersionConflict {
  readonly wanted: string;
  readonly found: string;
}

function compare(
  reader: BuildReader,
  sought: WantedFile,
  build: Build,
): VersionConflict | 'same' | 'unknown' {
  const { url, release } = sought;
  // Apps count builds of one version: shop@1.2.0+45.
  if (release?.includes('+') && build.release?.includes('+') && release !== build.release)
    return { wanted: release, found: build.release };
  const ofReport = versionIn(release ?? '');
  const labels = labelsInUrl(url ?? '');
  if (ofReport) labels.push({ ...ofReport, from: 'release' });
  const own = labels.length > 0 ? labelOf(reader, build) : null;
  const results = own
    ? labels.map((label) => ({ label, match: compareNumbers(label.number, own.number) }))
    : [];
  const decisive = results.find(
    ({ label, match }) => own && match !== 'unknown' && isAboutSameThing(label, own),
  );
  if (own && decisive?.match === 'different')
    return { wanted: decisive.label.number, found: own.number };
  if (results.some(({ match }) => match === 'same') || isNamedRelease(build, sought)) return 'same';
  const isOtherRelease = release && build.release && !ofReport && !versionIn(build.release);
  return isOtherRelease ? { wanted: release, found: build.release } : 'unknown';
}

/** Null also where the file's name has the same content hash, as an unchanged chunk's does in every release. */
export function versionConflict(
  reader: BuildReader,
  sought: WantedFile,
  build: Build,
): VersionConflict | null {
  const result = compare(reader, sought, build);
  if (typeof result === 'string') return null;
  const name = fileNameOf(sought.url ?? '');
  return hasContentHash(name) && pathsOf(build).map(lastPart).includes(name) ? null : result;
}

/** Compares the version in a file's URL, or its report's release, with a build's. */
export function compareVersions(
  reader: BuildReader,
  sought: WantedFile,
  build: Build,
): VersionMatch {
  const result = compare(reader, sought, build);
  if (typeof result === 'string') return result;
  return versionConflict(reader, sought, build) ? 'different' : 'unknown';
}
