import { readFileSync } from 'node:fs';
import type { Download } from '../../app/artifacts/remote/downloader';
import { Failure } from '../../app/base/failure';
import { displayUrl } from '../../app/base/web-url';
import { withFileErrors } from '../files/file-errors';
import { type DiskCache, hashOf } from './disk-cache';

const KEY_LENGTH = 12;

type CachedFileInfo = Omit<Download, 'key' | 'isCached' | 'read'> & { readonly body: string };

/** Presents a file in the disk cache as a `Download`. `body` is the hash of its content. */
export function cachedFile(cache: DiskCache, { body, ...info }: CachedFileInfo): Download {
  const path = cache.pathOf(body);
  return {
    ...info,
    key: hashOf(`${displayUrl(info.url)} ${body}`).slice(0, KEY_LENGTH),
    isCached: () => cache.has(body),
    read() {
      if (cache.has(body)) return withFileErrors(path, () => readFileSync(path));
      const text = `${displayUrl(info.url)} has been dropped from the cache. Symbolicate the trace again to fetch it.`;
      throw new Failure('cache-dropped', text);
    },
  };
}
