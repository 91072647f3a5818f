import type { ContentCheck, Download } from '../../app/artifacts/remote/downloader';
import {
  type FetchRoute,
  publicUrlOf,
  type Routes,
  type WebRoute,
} from '../../app/artifacts/remote/routes';
import { attempt, Failure, type Reason, toReason } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { addressOf, parseWebUrl, shownUrl, type WebUrl } from '../../app/base/web-url';
import { decompress } from '../files/decompress';
import { cachedFile } from './cached-file';
import { type DiskCache, type Entry, hashOf } from './disk-cache';
import { Http } from './http';
import { isOutage, statusFailure, tooLargeToFetch } from './http-failures';
import { readFromFolder } from './read-folder';

/** A file in the cache, and what its server said of it. */
type Stored = Pick<Entry, 'body' | 'size' | 'mapUrl'> & { readonly url: WebUrl };

/** Two rewrites may lead to one place, and each knows the file by its own public URL. */
function cacheKeyOf(route: WebRoute): string {
  return `${addressOf(route.url)} ${addressOf(publicUrlOf(route))}`;
}

function conditionsFor({ url }: WebRoute, copy: Entry | null): Record<string, string> {
  if (copy?.servedBy !== hashOf(addressOf(url))) return {};
  if (copy.etag) return { 'if-none-match': copy.etag };
  return copy.modified ? { 'if-modified-since': copy.modified } : {};
}

function mapUrlIn(headers: Headers): string | null {
  return headers.get('sourcemap') || headers.get('x-sourcemap') || null;
}

/** A query or password may be a secret, so none is stored. A file that needs one is fetched anew. */
function entryOf({ body, size, url, mapUrl }: Stored, last: WebRoute, headers: Headers): Entry {
  const isPlain = !/\?|\/\/[^/]*@/.test(mapUrl ?? '');
  return {
    body,
    size,
    url: shownUrl(url),
    servedBy: isPlain ? hashOf(addressOf(last.url)) : '',
    etag: headers.get('etag'),
    modified: headers.get('last-modified'),
    mapUrl: isPlain ? mapUrl : null,
  };
}

/** Lands files in the disk cache, where the engine can read them without waiting. */
export class Downloads {
  private readonly http: Http;
  private running = 0;
  private readonly waiting: Array<() => void> = [];

  constructor(
    private readonly routes: Routes,
    private readonly cache: DiskCache,
    timeoutSeconds: number,
  ) {
    this.http = new Http(timeoutSeconds);
  }

  async get(route: FetchRoute, check: ContentCheck, isImmutable: boolean): Promise<Download> {
    const copy = route.kind === 'web' ? await this.cache.find(cacheKeyOf(route)) : null;
    const fromCopy = (entry: Entry, unconfirmedBecause: Reason | null): Download => {
      const url = parseWebUrl(entry.url) ?? route.url;
      return cachedFile(this.cache, { ...entry, url, isImmutable, unconfirmedBecause });
    };
    if (copy && isImmutable) {
      // It may have come in as a plain URL, with no check of its ID.
      const kept = fromCopy(copy, null);
      if (passes(check, kept)) return kept;
    }
    try {
      const stored = await this.inTurn(() => this.follow(route, check, isImmutable ? null : copy));
      return cachedFile(this.cache, { ...stored, isImmutable, unconfirmedBecause: null });
    } catch (error) {
      if (copy && !isImmutable && isOutage(error)) return fromCopy(copy, toReason(error));
      throw error;
    }
  }

  private async follow(
    first: FetchRoute,
    check: ContentCheck,
    copy: Entry | null,
  ): Promise<Stored> {
    let route = first;
    for (let redirects = 0; redirects <= LIMITS.redirects; redirects++) {
      if (route.kind === 'folder') {
        const bytes = readFromFolder(route);
        return { ...(await this.store(route, bytes, check)), url: route.url, mapUrl: null };
      }
      const answer = await this.http.get(route, conditionsFor(route, copy));
      if (answer.kind === 'redirect') {
        route = this.routes.afterRedirect(route, answer.location);
        continue;
      }
      const [url, mapUrl] = [publicUrlOf(route), mapUrlIn(answer.headers)];
      if (answer.kind === 'unchanged') {
        if (!copy) throw statusFailure(shownUrl(route.url), 304);
        return { ...copy, url, mapUrl: mapUrl ?? copy.mapUrl };
      }
      const stored = { ...(await this.store(route, answer.bytes, check)), url, mapUrl };
      if (first.kind === 'web')
        await this.cache.keepEntry(cacheKeyOf(first), entryOf(stored, route, answer.headers));
      return stored;
    }
    const text = `${shownUrl(first.url)} redirects more than ${LIMITS.redirects} times. Rewrite the URL to where the file is kept.`;
    throw new Failure('fetch-redirect-loop', text);
  }

  private async store(
    { url }: FetchRoute,
    received: Uint8Array,
    check: ContentCheck,
  ): Promise<Pick<Entry, 'body' | 'size'>> {
    const name = shownUrl(url);
    // A bucket often serves a packed file with no header to say so.
    const bytes = decompress(name, received, LIMITS.downloadBytes, () => tooLargeToFetch(name));
    check(bytes, name);
    return { body: await this.cache.keepBody(bytes), size: bytes.length };
  }

  private async inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.running < LIMITS.parallelFetches) this.running++;
    else await new Promise<void>((start) => this.waiting.push(start));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}

function passes(check: ContentCheck, file: Download): boolean {
  return attempt(() => check(file.read(), '')).ok;
}
