import { decodePercents } from '../text/paths';
import type { Build } from './build';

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

/** In the form of `pathOf`, so that they compare with those in frames. */
export function pathsOf(build: Build): string[] {
  return [decodePercents(build.generatedPath), ...build.aliases];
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
