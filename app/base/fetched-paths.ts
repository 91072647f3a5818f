import { decodePercents } from './text/paths';

/** Stands where a folder on disk would. A fetched file is at `ROOT/host/build/path`. */
export const FETCHED_ROOT = '/<fetched>';

const BUILD_FOLDER = /^\/<fetched>\/([^/]+)\/[^/]+/;

export function isFetchedPath(path: string): boolean {
  return path.startsWith(`${FETCHED_ROOT}/`);
}

export function buildFolderOf(path: string): string {
  return BUILD_FOLDER.exec(path)?.[0] ?? '';
}

/** `example.com/assets/app.js` for a fetched file. Any other path stays as it is. */
export function readablePath(path: string): string {
  return isFetchedPath(path) ? decodePercents(path.replace(BUILD_FOLDER, '$1')) : path;
}
