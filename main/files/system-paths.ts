import { normalize, resolve as resolveOnSystem } from 'node:path';
import { resolve } from '../../app/base/resolve-path';

/** Windows' prefixes for long paths: `\\?\C:\a` is `C:\a`, and `\\?\UNC\host` is `\\host`. */
const LONG_DRIVE_PATH = /^\\\\\?\\(?=[a-z]:)/i;
const LONG_SHARE_PATH = /^\\\\\?\\UNC(?=\\)/i;

export function withoutLongPrefix(path: string): string {
  return path.replace(LONG_DRIVE_PATH, '').replace(LONG_SHARE_PATH, '\\');
}

/**
 * A path from the user or the system, as the engine writes it: absolute, with forward slashes. The
 * system's rules come first, since `//a/b` is a share only on Windows.
 */
export function absolutePath(path: string): string {
  return resolve(withoutLongPrefix(resolveOnSystem(path)));
}

/** A path with the system's own slashes. Windows' dialogs ignore one with forward slashes. */
export function systemPath(path: string): string {
  return normalize(path);
}
