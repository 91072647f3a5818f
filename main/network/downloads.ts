import type { ContentCheck, Download } from '../../app/artifacts/remote/downloader';
import {
  type FetchPolicy,
  type FetchTarget,
  publicUrlOf,
  type WebTarget,
} from '../../app/artifacts/remote/fetch-policy';
import { attempt, Failure, type Reason, toReason } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { displayUrl, parseWebUrl, requestUrl, type WebUrl } from '../../app/base/web-url';
import { decompress } from '../files/decompress';
import { cachedFile } from './cached-file';
import { type CacheEntry, type DiskCache, hashOf } from './disk-cache';
import type { Http, ResponseHeaders } from './http';
import { isOutage, statusFailure, tooLargeToFetch } from './http-failures';
import { readFromFolder } from './read-folder';

/** Matches `app.map?token=…` and `https://user:password@host/…`. */
const QUERY_OR_CREDENTIALS = /\?|\/\/[^/]*@/;

/** A body in the cache, with its final URL and its `SourceMap` header. */
type CachedBody = Pick<CacheEntry, 'body' | 'size' | 'mapUrl'> & { readonly url: WebUrl };

/**
 * Includes the public URL, since two rewrites can lead to the same address under different public
 * URLs.
 */
function cacheKeyOf(route: WebTarget): string {
  return `${requestUrl(route.url)} ${requestUrl(publicUrlOf(route))}`;
}

/** The headers of a conditional request, if the cached copy came from this same address. */
function conditionalHeaders({ url }: WebTarget, copy: CacheEntry | null): Record<string, string> {
  if (copy?.servedBy !== hashOf(requestUrl(url))) return {};
  if (copy.etag) return { 'if-none-match': copy.etag };
  return copy.modified ? { 'if-modified-since': copy.modified } : {};
}

function mapUrlIn(headers: ResponseHeaders): string | null {
  return headers.get('sourcemap') || headers.get('x-sourcemap') || null;
}

/**
 * A query or a password may be secret, so neither is stored. If the map's URL has one, `servedBy`
 * is left empty, so that the file is downloaded again and not revalidated.
 */
function entryOf(
  { body, size, url, mapUrl }: CachedBody,
  last: WebTarget,
  headers: ResponseHeaders,
): CacheEntry {
  const isSafeToStore = !QUERY_OR_CREDENTIALS.test(mapUrl ?? '');
  return {
    body,
    size,
    url: displayUrl(url),
    servedBy: isSafeToStore ? hashOf(requestUrl(last.url)) : '',
    etag: headers.get('etag'),
    modified: headers.get('last-modified'),
    mapUrl: isSafeToStore ? mapUrl : null,
  };
}

/** Downloads files into the disk cache, from which the engine can read them synchronously. */
export class Downloads {
  private running = 0;
  private readonly waiting: Array<() => void> = [];

  constructor(
    private readonly routes: FetchPolicy,
    private readonly cache: DiskCache,
    private readonly http: Http,
  ) {}

  async get(route: FetchTarget, check: ContentCheck, isImmutable: boolean): Promise<Download> {
    const copy = route.kind === 'web' ? await this.cache.find(cacheKeyOf(route)) : null;
    const fromCopy = (entry: CacheEntry, unconfirmedBecause: Reason | null): Download => {
      const url = parseWebUrl(entry.url) ?? route.url;
      return cachedFile(this.cache, { ...entry, url, isImmutable, unconfirmedBecause });
    };
    if (copy && isImmutable) {
      // The copy may have been fetched by URL, without a check of its debug ID, so check it now.
      const cached = fromCopy(copy, null);
      if (passesCheck(check, cached)) return cached;
    }
    try {
      const stored = await this.withConcurrencyLimit(() =>
        this.fetchWithRedirects(route, check, isImmutable ? null : copy),
      );
      return cachedFile(this.cache, { ...stored, isImmutable, unconfirmedBecause: null });
    } catch (error) {
      if (copy && !isImmutable && isOutage(error)) return fromCopy(copy, toReason(error));
      throw error;
    }
  }

  private async fetchWithRedirects(
    first: FetchTarget,
    check: ContentCheck,
    copy: CacheEntry | null,
  ): Promise<CachedBody> {
    let route = first;
    for (let redirects = 0; redirects <= LIMITS.redirects; redirects++) {
      if (route.kind === 'folder') {
        const bytes = readFromFolder(route);
        return { ...(await this.store(route, bytes, check)), url: route.url, mapUrl: null };
      }
      const response = await this.http.get(route, conditionalHeaders(route, copy));
      if (response.kind === 'redirect') {
        route = this.routes.afterRedirect(route, response.location);
        continue;
      }
      const url = publicUrlOf(route);
      const mapUrl = mapUrlIn(response.headers);
      if (response.kind === 'unchanged') {
        if (!copy) throw statusFailure(displayUrl(route.url), 304);
        return { ...copy, url, mapUrl: mapUrl ?? copy.mapUrl };
      }
      const stored = { ...(await this.store(route, response.bytes, check)), url, mapUrl };
      if (first.kind === 'web')
        await this.cache.saveEntry(cacheKeyOf(first), entryOf(stored, route, response.headers));
      return stored;
    }
    const text = `${displayUrl(first.url)} redirects more than ${LIMITS.redirects} times. Rewrite the URL to where the file is kept.`;
    throw new Failure('fetch-redirect-loop', text);
  }

  private async store(
    { url }: FetchTarget,
    received: Uint8Array,
    check: ContentCheck,
  ): Promise<Pick<CacheEntry, 'body' | 'size'>> {
    const name = displayUrl(url);
    // Storage buckets often serve a compressed file without a `Content-Encoding` header.
    const bytes = decompress(name, received, LIMITS.downloadBytes, () => tooLargeToFetch(name));
    check(bytes, name);
    return { body: await this.cache.saveBody(bytes), size: bytes.length };
  }

  private async withConcurrencyLimit<T>(work: () => Promise<T>): Promise<T> {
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

function passesCheck(check: ContentCheck, file: Download): boolean {
  return attempt(() => check(file.read(), '')).ok;
}
