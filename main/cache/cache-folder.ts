import envPaths from 'env-paths';
import { join } from 'pathe';

/** Holds fetched files and the indexes of large files, each in a folder of their own. */
export function defaultCacheFolder(): string {
  const home = process.env.MAPSCOPE_HOME;
  return home ? join(home, 'cache') : envPaths('mapscope', { suffix: '' }).cache;
}
