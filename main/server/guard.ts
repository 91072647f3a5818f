import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/;

/**
 * The Host check stops DNS rebinding, and the Origin check stops other pages. Any port may stand
 * in Host, so that an SSH tunnel works.
 */
export function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const { host = '', origin } = headers;
  return LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}

export function hasToken(request: IncomingMessage, url: URL, token: string): boolean {
  const bearer = request.headers.authorization?.replace(/^Bearer /, '');
  const given = Buffer.from(url.searchParams.get('token') ?? bearer ?? '');
  const wanted = Buffer.from(token);
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
