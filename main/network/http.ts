import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import type { HeaderSetting } from '../../app/api/network-settings';
import type { WebRoute } from '../../app/artifacts/remote/routes';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { addressOf, shownUrl } from '../../app/base/web-url';
import {
  connectionFailure,
  isOutage,
  isPassing,
  statusFailure,
  timedOut,
  tooLargeToFetch,
} from './http-failures';

export type HttpResponse =
  | { readonly kind: 'body'; readonly bytes: Uint8Array; readonly headers: Headers }
  | { readonly kind: 'unchanged'; readonly headers: Headers }
  | { readonly kind: 'redirect'; readonly location: string };

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const FIRST_WAIT_MILLISECONDS = 200;
/** Each further wait is this many times as long. */
const BACK_OFF = 4;

function secretOf({ name, variable }: HeaderSetting, host: string): [string, string] {
  const value = process.env[variable]?.trim();
  if (value && /^[\t -~]+$/.test(value)) return [name, value];
  const flaw = value ? 'holds a character that a header cannot' : 'is not set';
  const text = `${host} was not asked, since the environment variable ${variable} for its ${name} header ${flaw}. Set it, and start Mapscope again.`;
  throw new Failure('fetch-no-secret', text);
}

/** The bytes are counted as they are unpacked. */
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

/** Single requests, which never follow a redirect on their own. */
export class Http {
  private readonly outages = new LRUCache<string, number>({
    max: LIMITS.fetchedBuilds,
    ttl: LIMITS.refetchMilliseconds,
  });

  constructor(private readonly timeoutSeconds: number) {}

  async get(route: WebRoute, conditions: Record<string, string>): Promise<HttpResponse> {
    const { origin } = route.url;
    if ((this.outages.get(origin) ?? 0) >= LIMITS.failuresInARow) {
      const text = `${origin} has failed ${LIMITS.failuresInARow} times in a row, so it was not asked. Try again in a minute.`;
      throw new Failure('fetch-unreachable', text);
    }
    try {
      const answer = await this.getWithRetries(route, conditions);
      this.outages.delete(origin);
      return answer;
    } catch (error) {
      if (isOutage(error)) this.outages.set(origin, (this.outages.get(origin) ?? 0) + 1);
      else this.outages.delete(origin);
      throw error;
    }
  }

  private async getWithRetries(
    route: WebRoute,
    conditions: Record<string, string>,
  ): Promise<HttpResponse> {
    for (let tried = 0; tried < LIMITS.fetchTries - 1; tried++) {
      try {
        return await this.getOnce(route, conditions);
      } catch (error) {
        if (!(error instanceof Failure && isPassing(error))) throw error;
        await sleep(FIRST_WAIT_MILLISECONDS * BACK_OFF ** tried);
      }
    }
    return this.getOnce(route, conditions);
  }

  private async getOnce(
    { url, site }: WebRoute,
    conditions: Record<string, string>,
  ): Promise<HttpResponse> {
    const { timeoutSeconds } = this;
    const name = shownUrl(url);
    const secrets = site.headers.map((header) => secretOf(header, url.host));
    const ending = new AbortController();
    const timer = setTimeout(() => ending.abort(), timeoutSeconds * 1000);
    try {
      const response = await fetch(addressOf(url), {
        headers: { 'user-agent': 'Mapscope', ...Object.fromEntries(secrets), ...conditions },
        redirect: 'manual',
        signal: ending.signal,
      });
      const { status, headers } = response;
      if (status === 200) return { kind: 'body', bytes: await readBody(response, name), headers };
      await response.body?.cancel();
      const location = headers.get('location');
      if (REDIRECTS.has(status) && location) return { kind: 'redirect', location };
      if (status === 304) return { kind: 'unchanged', headers };
      throw statusFailure(name, status);
    } catch (error) {
      throw ending.signal.aborted ? timedOut(name, timeoutSeconds) : connectionFailure(name, error);
    } finally {
      clearTimeout(timer);
    }
  }
}
