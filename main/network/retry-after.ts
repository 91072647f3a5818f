import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';

/** HTTP's three forms of date start with the weekday. `Date.parse` alone would also take `1.5`. */
const HTTP_DATE = /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)/;

/** The oldest form names no time zone, and means GMT like the others. */
function parseHttpDate(text: string | null): number {
  if (!text || !HTTP_DATE.test(text)) return Number.NaN;
  return Date.parse(text.endsWith('GMT') ? text : `${text} GMT`);
}

/** How long a response asks the client to wait. It is 0 without a valid `Retry-After`. */
export function retryAfterSeconds(headers: Pick<Headers, 'get'>): number {
  const value = headers.get('retry-after') ?? '';
  // A date is compared with the server's own clock, since this machine's may differ.
  const now = parseHttpDate(headers.get('date')) || Date.now();
  const seconds = /^\d+$/.test(value) ? Number(value) : (parseHttpDate(value) - now) / 1000;
  return seconds > 0 ? Math.min(seconds, LIMITS.longestRetryAfterSeconds) : 0;
}

/** Holds back every request to an origin that has asked to be left alone. */
export class OriginPauses {
  /** The time at which each origin may be asked again. */
  private readonly ends = new LRUCache<string, number>({ max: LIMITS.fetchedBuilds });

  pause(origin: string, seconds: number): void {
    if (seconds > this.secondsLeft(origin)) this.ends.set(origin, Date.now() + seconds * 1000);
  }

  /** Throws if the origin's pause is too long to wait for. */
  refuseIfLong(origin: string): void {
    const seconds = Math.ceil(this.secondsLeft(origin));
    if (seconds <= LIMITS.retryWaitSeconds) return;
    const text = `${origin} is busy, and has asked for no requests for another ${seconds} s. Try again then.`;
    throw new Failure('fetch-server-error', text);
  }

  /** Another request's response may extend the pause meanwhile. */
  async waitFor(origin: string): Promise<void> {
    while (this.secondsLeft(origin) > 0) {
      this.refuseIfLong(origin);
      await sleep(this.secondsLeft(origin) * 1000);
    }
  }

  private secondsLeft(origin: string): number {
    return Math.max(0, (this.ends.get(origin) ?? 0) - Date.now()) / 1000;
  }
}
