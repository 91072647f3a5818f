/** A version as some name or label writes it. */
export interface Version {
  /** Such as `3`, `1.2.0` or `2.0.0-beta.1`. */
  readonly number: string;
  /** What it is the version of, where that stands before it. */
  readonly name: string | null;
}

const PRERELEASE = /(?:-(?:alpha|beta|rc|next|canary|dev|pre)(?:[.-]?\d+)*)?/.source;
/** `lib@3`, `lib@3.1.0`, and pnpm's `@scope+lib@3.1.0_react@18.2.0`. */
const AFTER_AT = new RegExp(
  `^(@?[^@]+)@v?(\\d{1,4}(?:\\.\\d+){0,3}${PRERELEASE})(?=$|[_+(]|\\.[a-z])`,
  'i',
);
/** `1.2.0`, `v1.2`, `shop-1.2.0` and `lib-3.0.0.min.js`. One number alone is too often something else. */
const DOTTED = new RegExp(
  `^(?:(.*?[^\\d.].*?)[-_. ])??v?(\\d{1,4}(?:\\.\\d{1,5}){1,3}${PRERELEASE})(?=$|[-_+ ]|\\.[a-z])`,
  'i',
);
/** No file system takes a longer name. */
const MAX_NAME_LENGTH = 255;
/** A first number from here up is a year, as in `2024.05.01`. */
const FIRST_YEAR = 2000;

/** The version in the name of one file, folder or release. */
export function versionIn(text: string): Version | null {
  if (text.length > MAX_NAME_LENGTH || !/[.@]v?\d/.test(text)) return null;
  const [, name, number] = AFTER_AT.exec(text) ?? DOTTED.exec(text) ?? [];
  return number ? { number, name: name ?? null } : null;
}

/** `lib.min.js` for `lib-3.0.0.min.js` and `lib@3.min.js`. */
export function withoutVersion(fileName: string): string {
  const { name, number = '' } = versionIn(fileName) ?? {};
  if (!name) return fileName;
  return name + fileName.slice(fileName.indexOf(number, name.length) + number.length);
}

/** `3` and `3.1` may stand for `3.1.4`, so they are neither the same as it nor different. */
export function compareNumbers(a: string, b: string): 'same' | 'different' | 'unknown' {
  if (a === b) return a.includes('.') ? 'same' : 'unknown';
  const isYear = (number: string): boolean => Number.parseInt(number, 10) >= FIRST_YEAR;
  const isRange = a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
  return isRange || isYear(a) !== isYear(b) ? 'unknown' : 'different';
}

/** Ignores a package's scope, which URLs put in a folder of its own, and the `.js` of `chart.js`. */
export function isSameName(a: string, b: string): boolean {
  const plain = (name: string): string =>
    name
      .toLowerCase()
      .replace(/^@[^/+]+[/+]/, '')
      .replace(/\.js$/, '');
  return plain(a) === plain(b);
}
