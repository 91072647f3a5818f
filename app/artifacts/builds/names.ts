import { decodePercents } from '../../base/text/paths';
import type { Build } from './build';
import { withoutVersion } from './version-text';

const HEX_HASH = /^(?=.*\d)[\da-f]{4,}$|^[\da-f]{8,}$/i;
/** Rollup, Vite and esbuild write eight characters of base64 or base32 before the extension. */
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

/** Whether the name changes with the content. A word such as `Checkout` passes for base64, so a digit is needed. */
export function hasContentHash(fileName: string): boolean {
  const name = withoutVersion(fileName);
  return /[._-][\da-f]{8,}[._-]/i.test(name) || /\d/.test(BASE64_HASH.exec(name)?.[0] ?? '');
}

/** What servers and browsers add to a file's name, while its content stays the same. */
const TRANSPORT_MARKS = [
  // app.js;jsessionid=1A2B, app.js&v=2, a query that was encoded as app.js%3Fv=2, and wget's app.js@v=2
  /(?<=\.(?:[cm]?js|css|wasm|bundle))[;&?@#].*$/is,
  // app.js.br, and Chrome's "Save page as", which writes app.js.download
  /(?<=\.\w+)\.(?:gz|br|zst|gzip|download)$/i,
  // app.gz.js, for servers that go by the last extension
  /\.(?:gz|br)(?=\.\w+$)/i,
];

/** The name of the file that was built: `app.js` for `app.js.br`. Proxies may encode a name twice. */
export function servedName(fileName: string): string {
  const decoded = decodePercents(fileName).normalize('NFC');
  return TRANSPORT_MARKS.reduce((name, mark) => name.replace(mark, ''), decoded);
}

/** Decorations that change from one release or copy to the next. */
const RELEASE_MARKS = [
  // app.js.pagespeed.jm.Ab3dE9xQz1.js
  /\.pagespeed\..*$/,
  // app.v12.js and app_v2.js
  /[._-]v\d+(?=\.)/i,
  // A second download: app (1).js
  / ?\(\d+\)(?=\.)/,
  // ASP.NET's ten characters of base 36: app.k3v9x0q2mz.js
  /\.(?=[a-z]{0,9}\d)[a-z\d]{10}(?=\.\w+$)/,
];

/** What all releases of a file have in common: `lib.js` for `lib-3.0.0.min.js`, `lib.4be1c07a.js` and `lib@3`. */
export function undecoratedName(fileName: string): string {
  const served = servedName(fileName);
  // A CDN serves a package's main file at /lib@3.
  const name = /@[\d.]+$/.test(served) ? `${served}.js` : served;
  return withoutHash(
    RELEASE_MARKS.reduce((left, mark) => left.replace(mark, ''), withoutVersion(name)),
  );
}

/** In the form of `pathOf`, so that they compare with those in frames. */
export function pathsOf(build: Build): string[] {
  return [decodePercents(build.generatedPath), ...build.aliases];
}

/** A file in `node_modules` belongs to its package, however common its name. */
export function isInOtherPackage(path: string, others: readonly string[]): boolean {
  const name = /^.*\/node_modules\/(?:@[^/]+\/)?([^/]+)\//.exec(path)?.[1];
  return name !== undefined && !others.some((other) => other.includes(`/${name}/`));
}

/** How many parts two paths share at their start. */
export function sharedStart(a: string, b: string): number {
  const [first, second] = [a.split('/'), b.split('/')];
  const differing = first.findIndex((part, index) => part !== second[index]);
  return differing === -1 ? first.length : differing;
}

/** How many folders two paths share, counting back from their file names. */
export function sharedFolders(a: string, b: string): number {
  const backwards = (path: string): string =>
    path.split('/').filter(Boolean).reverse().slice(1).join('/');
  return backwards(a) === '' ? 0 : sharedStart(backwards(a), backwards(b));
}
