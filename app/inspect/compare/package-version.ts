import type { BundledCopy } from '../../api/comparison';
import { readPackage, readPackageIn } from '../../artifacts/builds/discovery/package-file';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { candidatePaths } from '../../artifacts/lookup/original-text';
import {
  normaliseText,
  type ReleaseFile,
  sourceAt,
  textsOf,
} from '../../artifacts/releases/release-files';
import { attempt } from '../../base/failure';
import type { NonEmpty } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { decodeText, encodeUtf8 } from '../../base/text/encoding';

type KnownVersion = Pick<BundledCopy, 'version' | 'versionFrom'>;

/** The comments at the start of a file, after an optional `'use strict'`. */
const LEADING_COMMENTS = /^(?:\s|\/\*[\s\S]*?\*\/|\/\/[^\n]*|['"]use strict['"];?)*/;
const BANNER_LENGTH = 1000;
/**
 * A line of a comment that starts with a name and a version: `/*! lib v1.2.3`, or
 * ` * @license Lib.js 1.2.3`. A line such as `Based on lib 1.2.3` does not match.
 */
const BANNER_LINE =
  /^[ \t/*!]*(?:@(?:license|preserve) +)?(@?[\w./-]+?)(?: +(?:- +)?|@)v?(\d+\.\d+\.\d+(?:-[\w.]*\w)?)(?![\w-]|\.\d)/gm;

function bannerVersions(name: string, text: string): string[] {
  const comments = LEADING_COMMENTS.exec(text.slice(0, BANNER_LENGTH))?.[0] ?? '';
  const plain = (word: string): string => word.toLowerCase().replace(/\.js$/, '');
  return [...comments.matchAll(BANNER_LINE)].flatMap(([, named = '', version = '']) =>
    plain(named) === plain(name) ? version : [],
  );
}

function pathInPackage(name: string, { path }: ReleaseFile): string {
  return path.slice(`node_modules/${name}/`.length);
}

function inBundledPackageFile(
  reader: BuildReader,
  name: string,
  files: readonly ReleaseFile[],
): string | null {
  const file = files.find((each) => pathInPackage(name, each) === 'package.json');
  const text = file && textsOf(reader, file)[0]?.text;
  const info = text ? readPackage({ read: () => encodeUtf8(text) }, 'package.json') : null;
  return info?.name === name ? info.version : null;
}

/**
 * The installed package may have been upgraded since the build, so it counts only if each bundled
 * file still has the text that the map holds.
 */
function* inInstalledPackage(
  reader: BuildReader,
  name: string,
  files: NonEmpty<ReleaseFile>,
): Steps<string | null> {
  const found = sourceAt(reader, files[0].occurrences[0]);
  const ending = `/${files[0].path}`;
  const folders = (found ? candidatePaths(found.stage, found.source) : [])
    .filter((path) => path.endsWith(ending))
    .map((path) => `${path.slice(0, -ending.length)}/node_modules/${name}`);
  for (const folder of new Set(folders)) {
    const info = readPackageIn(reader, folder);
    if (info?.name !== name) continue;
    for (const file of files) {
      const path = `${folder}/${pathInPackage(name, file)}`;
      const onDisk = attempt(() => normaliseText(decodeText(reader.files.read(path))));
      if (!onDisk.ok || onDisk.value !== textsOf(reader, file)[0]?.text) return null;
      yield;
    }
    return info.version;
  }
  return null;
}

/** The version of one copy of a package, given its bundled files. It is never guessed. */
export function* versionOfCopy(
  reader: BuildReader,
  name: string,
  files: NonEmpty<ReleaseFile>,
): Steps<KnownVersion> {
  const inPath = files[0].installation?.version;
  if (inPath) return { version: inPath, versionFrom: 'path' };
  const declared =
    inBundledPackageFile(reader, name, files) ?? (yield* inInstalledPackage(reader, name, files));
  if (declared) return { version: declared, versionFrom: 'package.json' };

  const inBanners = new Set<string>();
  for (const file of files) {
    for (const { text } of textsOf(reader, file))
      for (const version of bannerVersions(name, text)) inBanners.add(version);
    yield;
  }
  const [version] = inBanners;
  return version && inBanners.size === 1
    ? { version, versionFrom: 'banner' }
    : { version: null, versionFrom: null };
}
