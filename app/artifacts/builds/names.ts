import { decodePercents } from '../../base/text/paths';
import type { Build } from './build';
import { withoutVersion } from './version-text';

/** Eight or more hex digits, or four or more if one is a decimal digit: `4be1`, but not `face`. */
const HEX_HASH = /^(?=.*\d)[\da-f]{4,}$|^[\da-f]{8,}$/i;
/**
 * Rollup, Vite and esbuild write eight characters of base64 or base32 before the extension:
 * `main-B9x_Qd2k.js`.
 */
const BASE64_HASH = /[.-](?=[\w-]{0,7}[A-Z\d])[\w-]{8}(?=(?:\.min|\.chunk)?\.\w+$)/;

/** `main.js` for `main.4be1c07a.js`, `main-B9x_Qd2k.js` and `main.min.js`. */
export function withoutHash(fileName: string): string {
  const parts = (name: string): string[] => name.split(/(?=[._-])/);
  const hasHex = parts(fileName).some((part, index) => index > 0 && HEX_HASH.test(part.slice(1)));
  return parts(hasHex ? fileName : fileName.replace(BASE64_HASH, ''))
    .filter((part, index) => index === 0 || !(HEX_HASH.test(part.slice(1)) || part === '.min'))
    .join('')
    .toLowerCase();
}

/**
 * Whether the name has a hash of the content. A base64 hash must contain a digit, so that a word
 * such as `Checkout` is not taken for one.
 */
export function hasContentHash(fileName: string): boolean {
  const name = withoutVersion(fileName);
  return /[._-][\da-f]{8,}[._-]/i.test(name) || /\d/.test(BASE64_HASH.exec(name)?.[0] ?? '');
}

/** Suffixes that servers and browsers add to a file's name without changing its content. */
const TRANSPORT_SUFFIXES = [
  // app.js;jsessionid=1A2B, app.js&v=2, a query that was encoded as app.js%3Fv=2, and wget's app.js@v=2
  /(?<=\.(?:[cm]?js|css|wasm|bundle))[;&?@#].*$/is,
  // app.js.br, and Chrome's "Save page as", which writes app.js.download
  /(?<=\.\w+)\.(?:gz|br|zst|gzip|download)$/i,
  // app.gz.js, for servers that choose the content type by the last extension
  /\.(?:gz|br)(?=\.\w+$)/i,
];

/** The name of the file that was built: `app.js` for `app.js.br`. Proxies may encode a name twice. */
export function servedName(fileName: string): string {
  const decoded = decodePercents(fileName).normalize('NFC');
  return TRANSPORT_SUFFIXES.reduce((name, suffix) => name.replace(suffix, ''), decoded);
}

/** Parts of a name that change from one release or copy to the next. */
const RELEASE_SUFFIXES = [
  // app.js.pagespeed.jm.Ab3dE9xQz1.js
  /\.pagespeed\..*$/,
  // app.v12.js and app_v2.js
  /[._-]v\d+(?=\.)/i,
  // A second download: app (1).js
  / ?\(\d+\)(?=\.)/,
  // ASP.NET's ten characters of base 36: app.k3v9x0q2mz.js
  /\.(?=[a-z]{0,9}\d)[a-z\d]{10}(?=\.\w+$)/,
];

/**
 * The part of a name that all releases share: `lib.js` for `lib-3.0.0.min.js`, `lib.4be1c07a.js`
 * and `lib@3`.
 */
export function undecoratedName(fileName: string): string {
  const served = servedName(fileName);
  // A CDN serves a package's main file at /lib@3.
  const name = /@[\d.]+$/.test(served) ? `${served}.js` : served;
  return withoutHash(
    RELEASE_SUFFIXES.reduce(
      (shortened, suffix) => shortened.replace(suffix, ''),
      withoutVersion(name),
    ),
  );
}

/**
 * Every path that a frame may use for this build, percent-decoded as `pathOf` does for a frame's
 * URL.
 */
export function pathsOf(build: Build): string[] {
  return [decodePercents(build.generatedPath), ...build.aliases];
}

/**
 * Whether `path` is in an installed package that none of `others` mentions. If so, a matching file
 * name is a coincidence.
 */
export function isInOtherPackage(path: string, others: readonly string[]): boolean {
  const name = /^.*\/node_modules\/(?:@[^/]+\/)?([^/]+)\//.exec(path)?.[1];
  return name !== undefined && !others.some((other) => other.includes(`/${name}/`));
}

/** How many leading path segments two paths have in common. */
export function sharedLeadingSegments(a: string, b: string): number {
  const [first, second] = [a.split('/'), b.split('/')];
  const differing = first.findIndex((part, index) => part !== second[index]);
  return differing === -1 ? first.length : differing;
}

/** How many folders two paths share, counting back from their file names. */
export function sharedTrailingFolders(a: string, b: string): number {
  const backwards = (path: string): string =>
    path.split('/').filter(Boolean).reverse().slice(1).join('/');
  return backwards(a) === '' ? 0 : sharedLeadingSegments(backwards(a), backwards(b));
}
