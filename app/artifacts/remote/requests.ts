import { LRUCache } from 'lru-cache';
import { attemptAsync, Failure, type Result, unwrap } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { displayUrl, parseWebUrl, requestUrl, type WebUrl } from '../../base/web-url';
import type { ContentCheck, Download, Downloader } from './downloader';
import type { FetchPolicy, FetchTarget } from './fetch-policy';

export const TOO_MANY_FETCHES = 'fetch-too-many';

/** Downloads each URL once, however many traces need it, and caches the result for a while. */
export class RecentDownloads {
  private readonly results = new LRUCache<string, Promise<Result<Download>>>({
    max: LIMITS.rememberedFetches,
  });
  private readonly expiries = new WeakMap<object, number>();

  constructor(private readonly download: Downloader) {}

  async get(
    target: FetchTarget,
    check: ContentCheck,
    isImmutable: boolean,
    countRequest: () => void,
  ): Promise<Download> {
    const publicPrefix = target.kind === 'web' ? target.site.publicPrefix : undefined;
    const key = [
      requestUrl(target.url),
      publicPrefix && displayUrl(publicPrefix),
      isImmutable,
    ].join(' ');
    const known = this.results.get(key);
    if (known && (this.expiries.get(known) ?? Number.POSITIVE_INFINITY) > Date.now()) {
      const download = unwrap(await known);
      if (download.isCached()) return download;
    }
    countRequest();
    const pending = attemptAsync(() => this.download(target, check, isImmutable));
    this.results.set(key, pending);
    const result = await pending;
    this.expiries.set(pending, Date.now() + LIMITS.refetchMilliseconds);
    return unwrap(result);
  }
}

/** Makes the requests for one trace, up to a limit. */
export class Requests {
  private remaining: number = LIMITS.urlsPerTrace;

  constructor(
    readonly policy: FetchPolicy,
    private readonly recent: RecentDownloads,
  ) {}

  async get(url: WebUrl, check: ContentCheck): Promise<Download> {
    return this.download(this.policy.targetOf(url), check, false);
  }

  /** Fetches a URL that a fetched file refers to. Null if the reference is not a web URL. */
  async follow(
    reference: string,
    base: WebUrl | null,
    check: ContentCheck,
  ): Promise<Result<Download> | null> {
    const url = parseWebUrl(reference, base ? requestUrl(base) : undefined);
    return url && attemptAsync(() => this.get(url, check));
  }

  download(target: FetchTarget, check: ContentCheck, isImmutable: boolean): Promise<Download> {
    return this.recent.get(target, check, isImmutable, () => {
      if (this.remaining-- > 0) return;
      const text = `${displayUrl(target.url)} was not fetched, since this trace has reached the limit of ${LIMITS.urlsPerTrace} URLs. Symbolicate a shorter trace, or open the build.`;
      throw new Failure(TOO_MANY_FETCHES, text);
    });
  }
}
