import { Failure } from './failure';
import { formatBytes } from './present/quantities';

const MEBIBYTE = 2 ** 20;

/** Every limit of the product. docs/security.md lists them for users. */
export const LIMITS = {
  /** One map, bundle or archive, after decompression. */
  fileBytes: 1024 * MEBIBYTE,
  /** One text held as a string. V8 allows no more. */
  textBytes: 500 * MEBIBYTE,
  reportBytes: 64 * MEBIBYTE,
  /** Past this, a source keeps its positions and loses its function names. */
  parsedSourceBytes: 16 * MEBIBYTE,
  sectionDepth: 100,
  sectionCount: 1_000_000,
  chainLength: 1000,
  /** For each opened path. Changes in further folders go unseen. */
  watchedFolders: 4096,
  /** Open maps are dropped, least recently used first, to stay under this. */
  cacheBytes: 1536 * MEBIBYTE,
  /** One example of a lesson or the playground, which exists only in memory. */
  memoryBytes: 8 * MEBIBYTE,
  memoryFiles: 32,
  /** Examples are dropped, least recently used first, to stay at this many. */
  memoryFolders: 32,
  /** One fetched file, after decompression. */
  downloadBytes: 256 * MEBIBYTE,
  /** Fetched files are deleted, least recently used first, to stay under this. */
  diskCacheBytes: 2048 * MEBIBYTE,
  /** One request with its whole body, unless the person says otherwise. */
  fetchSeconds: 30,
  urlsPerTrace: 100,
  redirects: 5,
  parallelFetches: 4,
  /** What a URL gave, or why it failed, stands this long before it is asked again. */
  refetchMilliseconds: 60_000,
  rememberedFetches: 10_000,
  fetchedBuilds: 1000,
} as const;

export function tooLarge(what: string, limit: number): Failure {
  return new Failure('too-large', `${what} is larger than the limit of ${formatBytes(limit)}.`);
}
