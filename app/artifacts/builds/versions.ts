import { dirname } from 'pathe';
import { isFetchedPath } from '../../base/fetched-paths';
import { LIMITS } from '../../base/limits';
import { memoBy } from '../../base/support/lazy';
import { fileNameOf, isInside, lastPart, pathOf, queryValuesOf } from '../../base/text/paths';
import { COMMIT_HASH, folderName, NUMBERED_RELEASE } from '../releases/folder-names';
import type { Build } from './build';
import { readPackageIn } from './discovery/package-file';
import { hasContentHash, pathsOf } from './names';
import type { BuildReader } from './open-builds';
import { compareNumbers, isSameName, type Version, versionIn } from './version-text';
import type { WantedFile } from './wanted-file';

export type VersionMatch = 'same' | 'different' | 'unknown';

/** A version, with where it was written. */
interface VersionLabel extends Version {
  readonly from: 'folder' | 'file-name' | 'package' | 'query' | 'release';
  /** For a folder, the path from it to the file. */
  readonly below?: string;
}

/**
 * How many folders above the opened one may name the release, as when `releases/1.2.0/dist` is
 * opened.
 */
const LEVELS_ABOVE_ROOT = 2;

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

function labelOfFolder(reader: BuildReader, folder: string, path: string): VersionLabel | null {
  const named = versionIn(folderName(folder));
  const found = readPackageIn(reader, folder);
  const inPackage = versionIn(found?.version ?? '');
  const name = found?.name ?? named?.name ?? null;
  // Prefer the folder's name, because `package.json` is often not updated for a release. Use
  // `package.json` if it only adds detail, as `1.2.3` does to `1.2`.
  const version = named && !inPackage?.number.startsWith(`${named.number}.`) ? named : inPackage;
  if (!version) return null;
  return named
    ? { ...version, name, from: 'folder', below: path.slice(folder.length + 1) }
    : { ...version, name, from: 'package' };
}

function findLabel(reader: BuildReader, build: Build): VersionLabel | null {
  const inName = versionIn(lastPart(build.generatedPath));
  // Require a name before the version: `2.1834.js` is a chunk number and a hash.
  if (inName?.name) return { ...inName, from: 'file-name' };
  const listed = versionIn(build.release ?? '');
  if (listed) return { ...listed, from: 'release' };
  for (const folder of isFetchedPath(build.id) ? [] : foldersOf(build)) {
    const label = labelOfFolder(reader, folder, build.generatedPath);
    if (label) return label;
  }
  return null;
}

const knownLabels = memoBy<Build, VersionLabel | null>();

function labelOf(reader: BuildReader, build: Build): VersionLabel | null {
  return knownLabels(build, 0, () => findLabel(reader, build));
}

/** The build's version, as its manifest writes it or else as a number. Null if it has none. */
export function versionOf(reader: BuildReader, build: Build): string | null {
  return build.release ?? labelOf(reader, build)?.number ?? null;
}

/** The versions in a file's URL, the nearest to the file first. */
function labelsInUrl(url: string): VersionLabel[] {
  const parts = pathOf(url).split('/');
  const inPath = parts.flatMap((part, index): VersionLabel[] => {
    const version = versionIn(part);
    if (!version) return [];
    if (index === parts.length - 1) return version.name ? [{ ...version, from: 'file-name' }] : [];
    const label: VersionLabel = {
      ...version,
      from: 'folder',
      below: parts.slice(index + 1).join('/'),
    };
    // cdnjs has the package one folder up: /libs/preact/10.5.0/preact.js
    return label.name ? [label] : [label, { ...label, name: parts[index - 1] ?? null }];
  });
  const inQuery = queryValuesOf(url).flatMap((value): VersionLabel[] => {
    const version = versionIn(value);
    return version ? [{ ...version, from: 'query' }] : [];
  });
  return [...inPath.reverse(), ...inQuery];
}

/** Whether both versions belong to the same package or app. Only then does a difference matter. */
function areComparable(wanted: VersionLabel, ofBuild: VersionLabel): boolean {
  // WordPress puts its own version in the query of every script.
  if (wanted.from === 'query') return false;
  if (wanted.from === 'release' && ofBuild.from === 'release') return true;
  if (wanted.name && ofBuild.name) return isSameName(wanted.name, ofBuild.name);
  if (wanted.from === 'release') return ofBuild.from === 'folder';
  if (wanted.below === undefined || ofBuild.below === undefined) return false;
  return `/${ofBuild.below}`.endsWith(`/${wanted.below}`);
}

/**
 * Whether a release with no version number, such as `2024-05-01` or a commit, matches the build's
 * release or one of its folders.
 */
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

/** The report and the build clearly have different versions. */
export interface VersionConflict {
  readonly wanted: string;
  readonly found: string;
}

function compare(
  reader: BuildReader,
  wantedFile: WantedFile,
  build: Build,
): VersionConflict | 'same' | 'unknown' {
  const { url, release } = wantedFile;
  // Releases of one version can differ by a build number: shop@1.2.0+45.
  if (release?.includes('+') && build.release?.includes('+') && release !== build.release)
    return { wanted: release, found: build.release };
  const reportVersion = versionIn(release ?? '');
  const labels = labelsInUrl(url ?? '');
  if (reportVersion) labels.push({ ...reportVersion, from: 'release' });
  const ofBuild = labels.length > 0 ? labelOf(reader, build) : null;
  const results = ofBuild
    ? labels.map((label) => ({ label, match: compareNumbers(label.number, ofBuild.number) }))
    : [];
  const decisive = results.find(
    ({ label, match }) => ofBuild && match !== 'unknown' && areComparable(label, ofBuild),
  );
  if (ofBuild && decisive?.match === 'different')
    return { wanted: decisive.label.number, found: ofBuild.number };
  if (results.some(({ match }) => match === 'same') || isNamedRelease(build, wantedFile))
    return 'same';
  const isOtherRelease = release && build.release && !reportVersion && !versionIn(build.release);
  return isOtherRelease ? { wanted: release, found: build.release } : 'unknown';
}

/**
 * Null if there is no conflict. The same content hash in both file names overrides a conflict,
 * because an unchanged chunk is identical in every release.
 */
export function versionConflict(
  reader: BuildReader,
  wantedFile: WantedFile,
  build: Build,
): VersionConflict | null {
  const result = compare(reader, wantedFile, build);
  if (typeof result === 'string') return null;
  const name = fileNameOf(wantedFile.url ?? '');
  return hasContentHash(name) && pathsOf(build).map(lastPart).includes(name) ? null : result;
}

/** Compares the version in a file's URL, or its report's release, with a build's. */
export function compareVersions(
  reader: BuildReader,
  wantedFile: WantedFile,
  build: Build,
): VersionMatch {
  const result = compare(reader, wantedFile, build);
  if (typeof result === 'string') return result;
  return versionConflict(reader, wantedFile, build) ? 'different' : 'unknown';
}
