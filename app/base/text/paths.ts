import { dirname } from 'pathe';
import { resolve } from '../resolve-path';

/** `https:` or `webpack:`. It needs two characters, so that the drive `C:` is not a scheme. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;
const ORIGIN = /^[a-z][a-z\d+.-]+:\/\/[^/]*/i;
/**
 * `\\host\share` or `\??\…`, with either kind of slash. Windows sends the user's credentials to the
 * host as soon as such a path is accessed.
 */
const NETWORK_PATH = /^(?:[/\\]{2}|[/\\]\?\?[/\\])/;
/** `file://host/share`, but not `file://localhost/…` or `file://C:/…`. */
const FILE_ON_HOST = /^file:[/\\]{2}(?!localhost[/\\]|[a-z]:)[^/\\]/i;
/**
 * Metro writes `index.bundle//&platform=ios` for `index.bundle?platform=ios`, because
 * JavaScriptCore removes queries from URLs.
 */
const METRO_QUERY = /\/\/&/;
/** `webpack://shop/` or `webpack://@team/shop/`, before each of webpack's source names. */
export const WEBPACK_PREFIX = /^webpack:\/\/(?:@[^/]+\/)?[^/]*\//;

/** `file://`, and the slash before the drive in `file:///C:/work`. */
const FILE_PREFIX = /^file:\/\/(?:\/(?=\w:))?/;
/** Any scheme but HTTP, as in `ng:///` or `turbopack:///[project]/`. */
const BUNDLER_PREFIX = /^(?!https?:)[a-z][a-z\d+.-]+:\/\/\/?(?:\[project\]\/)?/i;
const LEADING_DOT_SEGMENTS = /^(?:\.\.?\/)+/;
/** The hash that webpack adds to tell sources of the same name apart: `a.vue?3f2a`. */
const WEBPACK_HASH = /\?[\da-f]{4,8}$/;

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
  // In a plain path, `#` and `?` start a suffix only after a file extension, so `c#/a.js` is kept.
  const suffix = hasScheme(reference) ? /[?#].*$/s : /[?#](?<=\.\w{1,8}.).*$/s;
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

/** Removes the bundler's prefixes and hash: `webpack://shop/./src/a.ts` becomes `src/a.ts`. */
export function tidySourceName(name: string): string {
  const tidy = name
    .replaceAll('\\', '/')
    .replace(WEBPACK_PREFIX, '')
    .replace(FILE_PREFIX, '')
    .replace(BUNDLER_PREFIX, '')
    .replace(LEADING_DOT_SEGMENTS, '')
    .replace(WEBPACK_HASH, '');
  return decodePercents(tidy) || name;
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}
