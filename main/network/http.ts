import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { HeaderSetting } from '../../app/api/network-settings';
import type { WebTarget } from '../../app/artifacts/remote/fetch-policy';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { lazy } from '../../app/base/support/lazy';
import { displayUrl, requestUrl } from '../../app/base/web-url';
import { hasOwnAuthority } from './certificates';
import {
  connectionFailure,
  isOutage,
  isProxyFailure,
  isRetryable,
  requestName,
  statusFailure,
  timedOut,
  tooLargeToFetch,
} from './http-failures';
import { type FindSystemProxy, type HttpProxy, proxiesFor } from './proxies';
import { OriginPauses, retryAfterSeconds } from './retry-after';

/** How a host reaches the network. */
export interface ConnectionOptions {
  /** Without it, only the environment can name a proxy. */
  readonly findSystemProxy?: FindSystemProxy;
  /**
   * Sends a request that needs no proxy or authority of ours through the global `fetch`. A program
   * that uses the library may have given that its own dispatcher.
   */
  readonly usesGlobalFetch?: boolean;
}

export type ResponseHeaders = Pick<Headers, 'get'>;

export type HttpResponse =
  | { readonly kind: 'body'; readonly bytes: Uint8Array; readonly headers: ResponseHeaders }
  | { readonly kind: 'unchanged'; readonly headers: ResponseHeaders }
  | { readonly kind: 'redirect'; readonly location: string };

/** What the global `fetch` and undici's have in common. */
type FetchResponse = Pick<Response, 'status' | 'body'> & { readonly headers: ResponseHeaders };
type SendRequest = (init: {
  headers: Record<string, string>;
  redirect: 'manual';
  signal: AbortSignal;
}) => Promise<FetchResponse>;

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const CONNECTION_FAILURES = new Set(['fetch-proxy-failed', 'fetch-unreachable']);
const FIRST_RETRY_MILLISECONDS = 200;
/** Each retry waits this many times as long as the one before. */
const BACKOFF_FACTOR = 4;

/** Printable ASCII and tabs. */
const VALID_HEADER_VALUE = /^[\t -~]+$/;

/** A header's name, with its value from the environment. */
function resolveHeader({ name, variable }: HeaderSetting, host: string): [string, string] {
  const value = process.env[variable]?.trim();
  if (value && VALID_HEADER_VALUE.test(value)) return [name, value];
  const problem = value ? 'contains a character that is not allowed in a header' : 'is not set';
  const text = `No request was sent to ${host}, since the environment variable ${variable} for its ${name} header ${problem}. Set it, and start Mapscope again.`;
  throw new Failure('fetch-no-secret', text);
}

/** The size limit applies to the decompressed bytes. */
async function readBody({ body }: FetchResponse, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LIMITS.downloadBytes) throw tooLargeToFetch(name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Makes GET requests, with retries. A redirect is returned and not followed, so that the caller can
 * check its target.
 */
export class Http {
  /** The number of consecutive failures of each origin, and the last of them. */
  private readonly outages = new LRUCache<string, { count: number; last: Failure }>({
    max: LIMITS.fetchedBuilds,
    ttl: LIMITS.refetchMilliseconds,
  });
  private readonly pauses = new OriginPauses();
  /** Loading undici sets the global dispatcher if there is none, so it is loaded only when needed. */
  private readonly connections = lazy(async () => {
    const { Connections } = await import('./connections');
    return new Connections(this.timeoutSeconds);
  });

  constructor(
    private readonly timeoutSeconds: number,
    private readonly options: ConnectionOptions = {},
  ) {}

  async get(route: WebTarget, conditionalHeaders: Record<string, string>): Promise<HttpResponse> {
    const { origin } = route.url;
    this.pauses.refuseIfLong(origin);
    this.refuseIfDown(origin);
    try {
      const response = await this.getWithRetries(route, conditionalHeaders);
      this.outages.delete(origin);
      return response;
    } catch (error) {
      const count = (this.outages.get(origin)?.count ?? 0) + 1;
      if (isOutage(error)) this.outages.set(origin, { count, last: error });
      else this.outages.delete(origin);
      throw error;
    }
  }

  private refuseIfDown(origin: string): void {
    const outage = this.outages.get(origin);
    if (!outage || outage.count < LIMITS.failuresInARow) return;
    const text = `${origin} has failed ${LIMITS.failuresInARow} times in a row, so no request was sent. Try again in a minute.`;
    const { last } = outage;
    if (isProxyFailure(last)) throw new Failure(last.code, `${text} ${last.message}`);
    throw new Failure('fetch-unreachable', text);
  }

  private async getWithRetries(
    route: WebTarget,
    conditionalHeaders: Record<string, string>,
  ): Promise<HttpResponse> {
    for (let retries = 0; retries < LIMITS.fetchTries - 1; retries++) {
      try {
        return await this.getOnce(route, conditionalHeaders);
      } catch (error) {
        if (!(error instanceof Failure && isRetryable(error))) throw error;
        await sleep(FIRST_RETRY_MILLISECONDS * BACKOFF_FACTOR ** retries);
      }
    }
    return this.getOnce(route, conditionalHeaders);
  }

  /** Moves on to the next of the system's proxies if one fails, but not if it refuses. */
  private async getOnce(
    route: WebTarget,
    conditionalHeaders: Record<string, string>,
  ): Promise<HttpResponse> {
    const proxies = await proxiesFor(new URL(requestUrl(route.url)), this.options.findSystemProxy);
    await this.pauses.waitFor(route.url.origin);
    for (const proxy of proxies.slice(0, -1)) {
      try {
        return await this.send(route, proxy, conditionalHeaders);
      } catch (error) {
        if (!(error instanceof Failure && CONNECTION_FAILURES.has(error.code))) throw error;
      }
    }
    return this.send(route, proxies.at(-1) ?? null, conditionalHeaders);
  }

  private async senderFor(url: URL, proxy: HttpProxy | null): Promise<SendRequest> {
    const needsOwnConnection = proxy !== null || (url.protocol === 'https:' && hasOwnAuthority());
    if (this.options.usesGlobalFetch && !needsOwnConnection) return (init) => fetch(url.href, init);
    const connections = await this.connections();
    return (init) => connections.fetch(url, proxy, init);
  }

  private async send(
    { url, site }: WebTarget,
    proxy: HttpProxy | null,
    conditionalHeaders: Record<string, string>,
  ): Promise<HttpResponse> {
    const { timeoutSeconds } = this;
    const name = requestName(displayUrl(url), proxy);
    const secrets = site.headers.map((header) => resolveHeader(header, url.host));
    const sendRequest = await this.senderFor(new URL(requestUrl(url)), proxy);
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), timeoutSeconds * 1000);
    try {
      const response = await sendRequest({
        headers: {
          'user-agent': 'Mapscope',
          ...Object.fromEntries(secrets),
          ...conditionalHeaders,
        },
        redirect: 'manual',
        signal: controller.signal,
      });
      const { status, headers } = response;
      if (status === 200) return { kind: 'body', bytes: await readBody(response, name), headers };
      await response.body?.cancel();
      const location = headers.get('location');
      if (REDIRECTS.has(status) && location) return { kind: 'redirect', location };
      if (status === 304) return { kind: 'unchanged', headers };
      this.pauses.pause(url.origin, retryAfterSeconds(headers));
      throw statusFailure(name, status);
    } catch (error) {
      throw controller.signal.aborted
        ? timedOut(name, timeoutSeconds)
        : connectionFailure(displayUrl(url), proxy, error);
    } finally {
      clearTimeout(timer);
    }
  }
}
