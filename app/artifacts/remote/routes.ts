import type { HeaderSetting, NetworkSettings } from '../../api/network-settings';
import { Failure } from '../../base/failure';
import { decodePercents } from '../../base/text/paths';
import { parseWebUrl, shownUrl, type WebUrl } from '../../base/web-url';

/** A URL prefix that may be asked, with the headers that go to it and nowhere else. */
export interface AllowedPrefix {
  readonly prefix: WebUrl;
  readonly headers: readonly HeaderSetting[];
  /** The public prefix that was rewritten to this one. */
  readonly standsFor?: WebUrl;
}

export interface WebRoute {
  readonly kind: 'web';
  readonly url: WebUrl;
  readonly site: AllowedPrefix;
}

export interface FolderRoute {
  readonly kind: 'folder';
  readonly url: WebUrl;
  readonly folder: string;
  readonly names: readonly string[];
}

/** Where a URL is really read from. */
export type FetchRoute = WebRoute | FolderRoute;

interface Rule {
  readonly prefix: WebUrl;
  readonly target: AllowedPrefix | string;
}

/** What one server takes for a name, another may decode into a step out of the prefix. */
const AMBIGUOUS_SEGMENT = /%(?:25)*(?:2f|5c|00)|%(?:25)+2e|^(?:\.|%2e){2}(?:;|%3b|%20)/i;

function segmentsOf({ pathname }: WebUrl): string[] {
  return pathname.replace(/\/$/, '').split('/');
}

/** The segments of `url` that follow `prefix`. Null where it is not below it. */
function below(prefix: WebUrl, url: WebUrl): string[] | null {
  if (prefix.origin !== url.origin) return null;
  const [start, all] = [segmentsOf(prefix), url.pathname.split('/')];
  const isShared = (segment: string, at: number): boolean =>
    at < all.length && decodePercents(segment) === decodePercents(all[at] ?? '');
  return start.every(isShared) ? all.slice(start.length) : null;
}

export function urlBelow(prefix: WebUrl, segments: readonly string[], search = ''): WebUrl {
  const path = [...segmentsOf(prefix), ...segments].join('/');
  return parseWebUrl(prefix.origin + path + search) ?? prefix;
}

function checkPlain(url: WebUrl, rest: readonly string[]): void {
  const flaw =
    ((url.username || url.password) && 'holds a name or password') ||
    (rest.some((segment) => AMBIGUOUS_SEGMENT.test(segment)) &&
      'hides a slash or dots in its path');
  if (!flaw) return;
  const text = `${shownUrl(url)} was not fetched, since the URL ${flaw}. If you trust it, download the file and open it.`;
  throw new Failure('fetch-unsafe-url', text);
}

/** The URL by which the files beside a fetched one know it. */
export function publicUrlOf({ url, site }: WebRoute): WebUrl {
  const rest = below(site.prefix, url);
  return site.standsFor && rest ? urlBelow(site.standsFor, rest, url.search) : url;
}

function sitesOf(prefixes: NetworkSettings['allowedPrefixes']): AllowedPrefix[] {
  return prefixes.flatMap(({ url, headers = [] }) => {
    const prefix = parseWebUrl(url);
    return prefix ? { prefix, headers } : [];
  });
}

/** Decides what may be fetched. Every request, and every redirect, passes through here. */
export class Routes {
  readonly symbolServers: readonly AllowedPrefix[];
  /** The longest prefix first, and of two equal ones the rewrite. */
  private readonly rules: readonly Rule[];

  constructor({ symbolServers, allowedPrefixes, rewrites }: NetworkSettings) {
    this.symbolServers = sitesOf(symbolServers);
    const rewritten = rewrites.flatMap(({ from, to, headers }) => {
      const prefix = parseWebUrl(from);
      const [site] = sitesOf([{ url: to, headers }]);
      return prefix ? { prefix, target: site ? { ...site, standsFor: prefix } : to } : [];
    });
    const allowed = sitesOf(allowedPrefixes).map((site) => ({ prefix: site.prefix, target: site }));
    this.rules = [...rewritten, ...allowed].sort(
      (a, b) => segmentsOf(b.prefix).length - segmentsOf(a.prefix).length,
    );
  }

  get hasPrefixes(): boolean {
    return this.rules.length > 0;
  }

  covers(url: WebUrl): boolean {
    return this.rules.some(({ prefix }) => below(prefix, url));
  }

  /** Throws a `Failure` for a URL that may not be fetched. */
  to(url: WebUrl): FetchRoute {
    for (const { prefix, target } of this.rules) {
      const rest = below(prefix, url);
      if (!rest) continue;
      checkPlain(url, rest);
      return typeof target === 'string'
        ? { kind: 'folder', url, folder: target, names: rest.map(decodePercents) }
        : { kind: 'web', url: urlBelow(target.prefix, rest, url.search), site: target };
    }
    throw notAllowed(url);
  }

  /** A redirect may stay below its own prefix, or go to any that is allowed. */
  afterRedirect({ url: from, site }: WebRoute, location: string): FetchRoute {
    const url = parseWebUrl(location, shownUrl(from));
    const rest = url && below(site.prefix, url);
    if (url && rest) {
      checkPlain(url, rest);
      return { kind: 'web', url, site };
    }
    if (url && this.covers(url)) return this.to(url);
    const where = url ? shownUrl(url) : 'something that is no web address';
    const text = `${shownUrl(from)} redirects to ${where}, which is not allowed. If you trust that place, allow its prefix too.`;
    throw new Failure('fetch-redirect-refused', text);
  }
}

export function notAllowed(url: WebUrl): Failure {
  const text = `${shownUrl(url)} was not fetched, since no allowed prefix covers it. If you trust that place, allow its prefix.`;
  return new Failure('fetch-not-allowed', text);
}
