import { LRUCache } from 'lru-cache';
import { attemptAsync, Failure, type Result, unwrap } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { addressOf, parseWebUrl, shownUrl, type WebUrl } from '../../base/web-url';
import type { ContentCheck, Download, Downloader } from './downloader';
import type { FetchRoute, Routes } from './routes';

export const TOO_MANY = 'fetch-too-many';

/** Asks for each URL once, however many traces want it, and remembers the answer for a while. */
export class RecentDownloads {
  private readonly answers = new LRUCache<string, Promise<Result<Download>>>({
    max: LIMITS.rememberedFetches,
  });
  private readonly expiries = new WeakMap<object, number>();

  constructor(private readonly download: Downloader) {}

  async get(
    route: FetchRoute,
    check: ContentCheck,
    isImmutable: boolean,
    charge: () => void,
  ): Promise<Download> {
    const standsFor = route.kind === 'web' ? route.site.standsFor : undefined;
    const key = [addressOf(route.url), standsFor && shownUrl(standsFor), isImmutable].join(' ');
    const known = this.answers.get(key);
    if (known && (this.expiries.get(known) ?? Number.POSITIVE_INFINITY) > Date.now()) {
      const download = unwrap(await known);
      if (download.isKept()) return download;
    }
    charge();
    const asked = attemptAsync(() => this.download(route, check, isImmutable));
    this.answers.set(key, asked);
    const answer = await asked;
    this.expiries.set(asked, Date.now() + LIMITS.refetchMilliseconds);
    return unwrap(answer);
  }
}

/** The requests of one trace, of which there may be only so many. */
export class Requests {
  private left: number = LIMITS.urlsPerTrace;

  constructor(
    readonly routes: Routes,
    private readonly recent: RecentDownloads,
  ) {}

  async get(url: WebUrl, check: ContentCheck): Promise<Download> {
    return this.along(this.routes.to(url), check, false);
  }

  /** What a reference in a fetched file names. Null where that is nothing on the web. */
  async follow(
    reference: string,
    base: WebUrl | null,
    check: ContentCheck,
  ): Promise<Result<Download> | null> {
    const url = parseWebUrl(reference, base ? addressOf(base) : undefined);
    return url && attemptAsync(() => this.get(url, check));
  }

  along(route: FetchRoute, check: ContentCheck, isImmutable: boolean): Promise<Download> {
    return this.recent.get(route, check, isImmutable, () => {
      if (this.left-- > 0) return;
      const text = `${shownUrl(route.url)} was not fetched, since this trace has reached the limit of ${LIMITS.urlsPerTrace} URLs. Symbolicate a shorter trace, or open the build.`;
      throw new Failure(TOO_MANY, text);
    });
  }
}
