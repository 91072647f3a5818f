import { lastPart } from '../../base/text/paths';
import { versionIn } from '../builds/version-text';

// What the name of a folder says about the builds in it.

function oneOf(words: string): RegExp {
  return new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`, 'i');
}

/** A framework's output. All that is below it is one release, whatever its routes are called. */
export const FRAMEWORK_FOLDER = oneOf(String.raw`
  \.next _next \.nuxt _nuxt \.output \.svelte-kit _astro _expo \.vercel \.netlify \.open-next`);
/** Where a build tool writes: `dist` or `dist-prod`, but not `build-412`. */
const OUTPUT_FOLDER = oneOf('(?:dist|build|out)(?:[-_.][a-z]+)? output target wwwroot');
/** One of several copies of the same code in a package. */
export const MODULE_FORMAT_FOLDER = oneOf(String.raw`
  (?:dist[-_.])?(?:_?f?esm?\d*|esnext|[cm]js|umd|amd|iife|commonjs|modern|legacy) module lib src min`);
/** A part of a build's output. */
const PART_FOLDER = oneOf(`
  assets static public js css scripts styles chunks bundles? maps source-?maps files _ _app immutable
  app pages browser client server ssr bin`);
/** Other people's code that an app ships with its own. */
export const VENDOR_FOLDER = oneOf('vendors? third[-_]?party bower_components');
/** These say where a machine keeps things, and nothing about what is in them. */
const SYSTEM_FOLDER = oneOf(`
  downloads desktop documents tmp temp var srv opt usr mnt www html root home users [a-z]:`);
const HOME_FOLDER = /^(?:[a-z]:)?\/(?:home|users)\/[^/]+$/i;

/** `4be1c07`. It must have both a digit and a letter. */
export const COMMIT_HASH = /^(?=.*\d)(?=.*[a-f])[\da-f]{7,40}$/i;
/** The lengths in which commits are written. A symbol store's folders have 30 hex digits. */
const COMMIT_LENGTH = /^(?:.{7,12}|.{40})$/;
/** `v2`, `build-412`, `20240501` or `2024-05-01`, but not `2` or `es2020`. */
export const NUMBERED_RELEASE = /^(?:(?:v|r|build|release)[-_]?\d+|\d{3,}(?:[-_T]\d+)*)$/i;
/** `2024-05-01`, `20240501103000` or `shop-20240501-4be1c07`. */
const DATED_RELEASE = /^(|.*?[-_@])20\d\d[-_]?(?:0\d|1[0-2])[-_]?[0-3]\d(?:$|[-_.T\d])/;

/** A folder's name, or an archive's without its extension: `shop-1.2.0` for `shop-1.2.0.zip!`. */
export function folderName(path: string): string {
  return lastPart(path).replace(/(?:\.zip)?!$/i, '');
}

export function isOutputFolder(name: string): boolean {
  return OUTPUT_FOLDER.test(name) || FRAMEWORK_FOLDER.test(name);
}

export function isPartFolder(name: string): boolean {
  return PART_FOLDER.test(name) || MODULE_FORMAT_FOLDER.test(name);
}

/** Whether any project could have a folder of this name. */
export function isGenericFolder(name: string): boolean {
  return isOutputFolder(name) || isPartFolder(name);
}

export function isSystemFolder(path: string): boolean {
  const name = lastPart(path);
  return name === '' || SYSTEM_FOLDER.test(name) || HOME_FOLDER.test(path);
}

/**
 * For a name with a version, date or commit, returns what it is a release of: `shop` for
 * `shop-1.2.0`, and an empty string for `1.2.0`. Null for any other name.
 */
export function productIn(name: string): string | null {
  if (COMMIT_HASH.test(name) && COMMIT_LENGTH.test(name)) return '';
  const version = versionIn(name);
  return version ? (version.name ?? '') : (DATED_RELEASE.exec(name)?.[1] ?? null);
}

export function isReleaseName(name: string): boolean {
  return productIn(name) !== null || NUMBERED_RELEASE.test(name);
}
