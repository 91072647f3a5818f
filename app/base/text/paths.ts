import { dirname, resolve } from 'pathe';

const SCHEME = /^[a-z][a-z\d+.-]+:/i;
const ORIGIN = /^[a-z][a-z\d+.-]+:\/\/[^/]*/i;
/** `\\host\share`, however its slashes lean. Windows signs in to a host on the first look at one. */
const NETWORK_PATH = /^(?:[/\\]{2}|[/\\]\?\?[/\\])/;
const FILE_ON_HOST = /^file:[/\\]{2}(?!localhost[/\\]|[a-z]:)[^/\\]/i;
/** Metro writes `index.bundle//&platform=ios` for `index.bundle?platform=ios`, which JavaScriptCore would cut. */
const METRO_QUERY = /\/\/&/;
/** `webpack://shop/` or `webpack://@team/shop/`, before each of webpack's source names. */
export const WEBPACK_PREFIX = /^webpack:\/\/(?:@[^/]+\/)?[^/]*\//;

export function isNetworkPath(path: string): boolean {
  return NETWORK_PATH.test(path);
}

export function hasScheme(reference: string): boolean {
  return SCHEME.test(reference);
}

export function decodePercents(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The path of a URL or file name: no origin, query or fragment, and forward slashes. */
export function pathOf(reference: string): string {
  const path = reference.replaceAll('\\', '/').replace(ORIGIN, '').replace(METRO_QUERY, '?');
  // In a plain path, `#` and `?` are ordinary characters until the file's extension is past.
  const suffix = hasScheme(reference) ? /[?#].*$/s : /(?<=\.\w{1,8})[?#].*$/s;
  return decodePercents(path.replace(suffix, ''));
}

/** The values in a URL's query. A key with no value, as in `app.js?1.2.0`, counts as one. */
export function queryValuesOf(reference: string): string[] {
  const query = /\?([^#]*)/.exec(reference.replace(METRO_QUERY, '?'))?.[1];
  return query?.split('&').map((pair) => decodePercents(pair.slice(pair.indexOf('=') + 1))) ?? [];
}

export function lastPart(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function fileNameOf(reference: string): string {
  return lastPart(pathOf(reference));
}

/**
 * The local paths that a reference written in the file `from` may mean, likeliest first.
 * Tools write both URLs and plain paths, so `a%20b.js` is tried both ways.
 */
export function localPaths(reference: string, from: string): string[] {
  if (FILE_ON_HOST.test(reference) || isNetworkPath(pathOf(reference))) return [];
  if (reference.startsWith('file:')) return [resolve(pathOf(reference).replace(/^\/(\w:)/, '$1'))];
  if (hasScheme(reference) || isNetworkPath(reference)) return [];
  return [...new Set([reference, pathOf(reference)])].map((path) => resolve(dirname(from), path));
}

/** A source's name without what only its bundler needs: `webpack://shop/./src/a.ts` is `src/a.ts`. */
export function tidySourceName(name: string): string {
  const tidy = name
    .replaceAll('\\', '/')
    .replace(WEBPACK_PREFIX, '')
    .replace(/^file:\/\/(?:\/(?=\w:))?/, '')
    .replace(/^(?!https?:)[a-z][a-z\d+.-]+:\/\/\/?(?:\[project\]\/)?/i, '')
    .replace(/^(?:\.\.?\/)+/, '')
    .replace(/\?[\da-f]{4,8}$/, '');
  return decodePercents(tidy) || name;
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}
