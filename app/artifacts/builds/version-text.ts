/** A version that was found in the name of a file, folder or release. */
export interface Version {
  /** Such as `3`, `1.2.0` or `2.0.0-beta.1`. */
  readonly number: string;
  /** The package or app name before the number, such as `lib` in `lib@3`. */
  readonly name: string | null;
}

/** `-beta.1` or `-rc2`. */
const NAMED_PRERELEASE = /-(?:alpha|beta|rc|next|canary|dev|pre)(?:[.-]?\d+)*/;
/**
 * `-nightly.6`, `-2` or `-canary-4be1c07`. Not matched before a file extension, where it may be a
 * hash.
 */
const NUMBERED_SUFFIX = /-(?=[a-z.-]*\d)(?!.*\.[a-z]{2,}$)[a-z\d.-]+/;
const PRERELEASE = `(?:${NUMBERED_SUFFIX.source}|${NAMED_PRERELEASE.source})?`;
/** A package in Yarn's cache: `lib-npm-3.1.0-4be1c07a9d-f41c0de5a7.zip`. */
const YARN_ARCHIVE = /^(.+)-npm-(\d.*?)(?:-[\da-f]{10}){1,2}(?:\.zip)?$/;
/** `lib@3`, `lib@3.1.0`, and pnpm's `@scope+lib@3.1.0_react@18.2.0`. */
const VERSION_AFTER_AT = new RegExp(
  `^(@?[^@]+)@v?(\\d{1,4}(?:\\.\\d+){0,3}${PRERELEASE})(?=$|[_+(]|(?<=\\.\\d+)-|\\.[a-z])`,
  'i',
);
/**
 * `1.2.0`, `v1.2`, `shop-1.2.0` and `lib-3.0.0.min.js`. A dot is required, because a single number
 * is often not a version.
 */
const DOTTED_VERSION = new RegExp(
  `^(?:(.*?[^\\d.].*?)[-_. ])??v?(?<!\\d\\.)(\\d{1,4}(?:\\.\\d{1,5}){1,3}${PRERELEASE})(?=$|[-_+ ]|\\.[a-z])`,
  'i',
);
/** The longest file name that file systems allow. */
const MAX_NAME_LENGTH = 255;
/** A version whose first number is at least this is a date, as in `2024.05.01`. */
const FIRST_YEAR = 2000;

/** The version in the name of one file, folder or release. */
export function versionIn(text: string): Version | null {
  if (text.length > MAX_NAME_LENGTH || !/[.@]v?\d/.test(text)) return null;
  const [, name, number] =
    YARN_ARCHIVE.exec(text) ?? VERSION_AFTER_AT.exec(text) ?? DOTTED_VERSION.exec(text) ?? [];
  return number ? { number, name: name ?? null } : null;
}

/** `lib.min.js` for `lib-3.0.0.min.js` and `lib@3.min.js`. */
export function withoutVersion(fileName: string): string {
  const { name, number = '' } = versionIn(fileName) ?? {};
  if (!name) return fileName;
  const rest = fileName.slice(fileName.indexOf(number, name.length) + number.length);
  // Also drop a build number after the version: lib-3.0.0+45.js
  return name + rest.replace(/^\+\w+/, '');
}

/**
 * `3` and `3.1` may be short for `3.1.4`, and `3.1.4` for the folder `3.1.4-x64`, but not for
 * `3.1.4-rc.1`.
 */
function isPrefixOf(short: string, long: string): boolean {
  const rest = long.startsWith(short) ? long.slice(short.length) : '';
  return /^[.-]/.test(rest) && rest.search(NAMED_PRERELEASE) !== 0;
}

/**
 * Returns `unknown` if one version may be short for the other, if only one is a date, or if both
 * are the same single number.
 */
export function compareNumbers(a: string, b: string): 'same' | 'different' | 'unknown' {
  if (a === b) return a.includes('.') ? 'same' : 'unknown';
  const isYear = (number: string): boolean => Number.parseInt(number, 10) >= FIRST_YEAR;
  const isRange = isPrefixOf(a, b) || isPrefixOf(b, a);
  return isRange || isYear(a) !== isYear(b) ? 'unknown' : 'different';
}

/**
 * Compares package names. Ignores a CDN's `npm:` prefix, the `.js` of `chart.js`, and the scope,
 * which is a separate folder in a URL.
 */
export function isSameName(a: string, b: string): boolean {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/^(?:npm:)?(?:@[^/+]+[/+])?/, '')
      .replace(/\.js$/, '');
  return plain(a) === plain(b);
}
