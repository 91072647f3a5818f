import { decodePercents } from './text/paths';

/** The fake root folder of fetched files. Each has the path `FETCHED_ROOT/host/build/path`. */
export const FETCHED_ROOT = '/<fetched>';

/** Matches `/<fetched>/host/build`, and captures the host. */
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
