import type { HeaderSetting, NetworkSettings } from '../../api/network-settings';
import { Failure } from '../../base/failure';
import { decodePercents } from '../../base/text/paths';
import { displayUrl, parseWebUrl, type WebUrl } from '../../base/web-url';

/** A URL prefix that may be fetched from. Its headers are sent only to URLs below it. */
export interface AllowedPrefix {
  readonly prefix: WebUrl;
  readonly headers: readonly HeaderSetting[];
  /** The public prefix that was rewritten to this one. */
  readonly publicPrefix?: WebUrl;
}

export interface WebTarget {
  readonly kind: 'web';
  readonly url: WebUrl;
  readonly site: AllowedPrefix;
}

export interface FolderTarget {
  readonly kind: 'folder';
  readonly url: WebUrl;
  readonly folder: string;
  readonly names: readonly string[];
}

/** Where a URL is really read from. */
export type FetchTarget = WebTarget | FolderTarget;

interface PrefixRule {
  readonly prefix: WebUrl;
  readonly target: AllowedPrefix | string;
}

/**
 * A path segment that some servers decode into a way out of the prefix: an encoded slash, backslash
 * or NUL (`%2f`, `%252f`), a doubly encoded dot (`%252e`), or `..;`.
 */
const AMBIGUOUS_SEGMENT = /%(?:25)*(?:2f|5c|00)|%(?:25)+2e|^(?:\.|%2e){2}(?:;|%3b|%20)/i;

function segmentsOf({ pathname }: WebUrl): string[] {
  return pathname.replace(/\/$/, '').split('/');
}

/** The segments of `url` that follow `prefix`. Null where it is not below it. */
function segmentsBelow(prefix: WebUrl, url: WebUrl): string[] | null {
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

function rejectUnsafeUrl(url: WebUrl, rest: readonly string[]): void {
  const hasCredentials = url.username !== '' || url.password !== '';
  if (!hasCredentials && !rest.some((segment) => AMBIGUOUS_SEGMENT.test(segment))) return;
  const flaw = hasCredentials
    ? 'contains a user name or password'
    : 'has an encoded slash or dots in its path';
  const text = `${displayUrl(url)} was not fetched, since the URL ${flaw}. If you trust it, download the file and open it.`;
  throw new Failure('fetch-unsafe-url', text);
}

/** The URL before any rewrite. Relative references in the fetched file are resolved against it. */
export function publicUrlOf({ url, site }: WebTarget): WebUrl {
  const rest = segmentsBelow(site.prefix, url);
  return site.publicPrefix && rest ? urlBelow(site.publicPrefix, rest, url.search) : url;
}

function parsePrefixes(prefixes: NetworkSettings['allowedPrefixes']): AllowedPrefix[] {
  return prefixes.flatMap(({ url, headers = [] }) => {
    const prefix = parseWebUrl(url);
    return prefix ? { prefix, headers } : [];
  });
}

/** Decides what may be fetched. Every request, and every redirect, passes through here. */
export class FetchPolicy {
  readonly symbolServers: readonly AllowedPrefix[];
  /** Sorted with the longest prefix first. For equal prefixes, a rewrite comes first. */
  private readonly rules: readonly PrefixRule[];

  constructor({ symbolServers, allowedPrefixes, rewrites }: NetworkSettings) {
    this.symbolServers = parsePrefixes(symbolServers);
    const rewritten = rewrites.flatMap(({ from, to, headers }) => {
      const prefix = parseWebUrl(from);
      const [site] = parsePrefixes([{ url: to, headers }]);
      return prefix ? { prefix, target: site ? { ...site, publicPrefix: prefix } : to } : [];
    });
    const allowed = parsePrefixes(allowedPrefixes).map((site) => ({
      prefix: site.prefix,
      target: site,
    }));
    this.rules = [...rewritten, ...allowed].sort(
      (a, b) => segmentsOf(b.prefix).length - segmentsOf(a.prefix).length,
    );
  }

  get hasPrefixes(): boolean {
    return this.rules.length > 0;
  }

  covers(url: WebUrl): boolean {
    return this.rules.some(({ prefix }) => segmentsBelow(prefix, url));
  }

  /** Throws a `Failure` for a URL that may not be fetched. */
  targetOf(url: WebUrl): FetchTarget {
    for (const { prefix, target } of this.rules) {
      const rest = segmentsBelow(prefix, url);
      if (!rest) continue;
      rejectUnsafeUrl(url, rest);
      return typeof target === 'string'
        ? { kind: 'folder', url, folder: target, names: rest.map(decodePercents) }
        : { kind: 'web', url: urlBelow(target.prefix, rest, url.search), site: target };
    }
    throw notAllowed(url);
  }

  /** A redirect may stay below its own prefix, or go to any that is allowed. */
  afterRedirect({ url: from, site }: WebTarget, location: string): FetchTarget {
    const url = parseWebUrl(location, displayUrl(from));
    const rest = url && segmentsBelow(site.prefix, url);
    if (url && rest) {
      rejectUnsafeUrl(url, rest);
      return { kind: 'web', url, site };
    }
    if (url && this.covers(url)) return this.targetOf(url);
    const where = url ? displayUrl(url) : 'something that is not a web address';
    const text = `${displayUrl(from)} redirects to ${where}, which is not allowed. If you trust that place, allow its prefix too.`;
    throw new Failure('fetch-redirect-refused', text);
  }
}

export function notAllowed(url: WebUrl): Failure {
  const text = `${displayUrl(url)} was not fetched, since no allowed prefix covers it. If you trust that place, allow its prefix.`;
  return new Failure('fetch-not-allowed', text);
}
