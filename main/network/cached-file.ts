import { readFileSync } from 'node:fs';
import type { Download } from '../../app/artifacts/remote/downloader';
import { Failure } from '../../app/base/failure';
import { shownUrl } from '../../app/base/web-url';
import { onFile } from '../files/file-errors';
import { type DiskCache, hashOf } from './disk-cache';

const KEY_LENGTH = 12;

type Facts = Omit<Download, 'key' | 'isKept' | 'read'> & { readonly body: string };

export function cachedFile(cache: DiskCache, { body, ...facts }: Facts): Download {
  const path = cache.pathOf(body);
  return {
    ...facts,
    key: hashOf(`${shownUrl(facts.url)} ${body}`).slice(0, KEY_LENGTH),
    isKept: () => cache.has(body),
    read() {
      if (cache.has(body)) return onFile(path, () => readFileSync(path));
      const text = `${shownUrl(facts.url)} has been dropped from the cache. Symbolicate the trace again to fetch it.`;
      throw new Failure('cache-dropped', text);
    },
  };
}
