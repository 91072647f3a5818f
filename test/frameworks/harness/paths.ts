import { join, resolve } from 'node:path';

export const SUITE = resolve('test/frameworks');
/** Holds the packages, and beside them a folder for each app, as in a monorepo. */
export const CACHE = resolve('.cache/frameworks');

export function inPackages(path: string): string {
  return join(CACHE, 'node_modules', path);
}
