import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { HeaderSetting } from '../../app/api/network-settings';
import type { WebTarget } from '../../app/artifacts/remote/fetch-policy';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { displayUrl, requestUrl } from '../../app/base/web-url';
import {
  connectionFailure,
  isOutage,
  isRetryable,
  statusFailure,
  timedOut,
  tooLargeToFetch,
} from './http-failures';

export type HttpResponse =
  | { readonly kind: 'body'; readonly bytes: Uint8Array; readonly headers: Headers }
  | { readonly kind: 'unchanged'; readonly headers: Headers }
  | { readonly kind: 'redirect'; readonly location: string };

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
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
async function readBody({ body }: Response, name: string): Promise<Uint8Array> {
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
  /** The number of consecutive failures of each origin. */
  private readonly outages = new LRUCache<string, number>({
    max: LIMITS.fetchedBuilds,
    ttl: LIMITS.refetchMilliseconds,
  });

  constructor(private readonly timeoutSeconds: number) {}

  async get(route: WebTarget, conditionalHeaders: Record<string, string>): Promise<HttpResponse> {
    const { origin } = route.url;
    if ((this.outages.get(origin) ?? 0) >= LIMITS.failuresInARow) {
      const text = `${origin} has failed ${LIMITS.failuresInARow} times in a row, so no request was sent. Try again in a minute.`;
      throw new Failure('fetch-unreachable', text);
    }
    try {
      const response = await this.getWithRetries(route, conditionalHeaders);
      this.outages.delete(origin);
      return response;
    } catch (error) {
      if (isOutage(error)) this.outages.set(origin, (this.outages.get(origin) ?? 0) + 1);
      else this.outages.delete(origin);
      throw error;
    }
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

  private async getOnce(
    { url, site }: WebTarget,
    conditionalHeaders: Record<string, string>,
  ): Promise<HttpResponse> {
    const { timeoutSeconds } = this;
    const name = displayUrl(url);
    const secrets = site.headers.map((header) => resolveHeader(header, url.host));
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), timeoutSeconds * 1000);
    try {
      const response = await fetch(requestUrl(url), {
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
      throw statusFailure(name, status);
    } catch (error) {
      throw controller.signal.aborted
        ? timedOut(name, timeoutSeconds)
        : connectionFailure(name, error);
    } finally {
      clearTimeout(timer);
    }
  }
}
