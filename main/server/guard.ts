import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Failure } from '../../app/base/failure';

const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/;

/** Stops DNS rebinding. Any port may stand in Host, so that an SSH tunnel works. */
export function isForLoopback({ headers }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(headers.host ?? '');
}

/** Stops other pages. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const { host, origin } = request.headers;
  return isForLoopback(request) && (origin === undefined || origin === `http://${host}`);
}

/** A service fixes its token, so that its clients outlast a restart. */
export function chooseToken(fixed: string | undefined): string {
  if (!fixed) return randomBytes(24).toString('hex');
  if (/^[\w.~-]{16,}$/.test(fixed)) return fixed;
  const text =
    'MAPSCOPE_TOKEN needs at least 16 characters, each a letter, a digit or one of - _ . ~';
  throw new Failure('bad-token', text);
}

export function hasToken(request: IncomingMessage, url: URL, token: string): boolean {
  const bearer = request.headers.authorization?.replace(/^Bearer +/i, '');
  const given = Buffer.from(url.searchParams.get('token') ?? bearer ?? '');
  const wanted = Buffer.from(token);
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
