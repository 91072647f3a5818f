import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Failure } from '../../app/base/failure';

const RANDOM_TOKEN_BYTES = 24;
/** At least 16 characters, none of which needs escaping in a URL. */
const VALID_TOKEN = /^[\w.~-]{16,}$/;
const LOOPBACK_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/;

/**
 * Checks the Host header, to prevent DNS rebinding. Any port is allowed, so that an SSH tunnel
 * works.
 */
export function isForLoopback({ headers }: IncomingMessage): boolean {
  return LOOPBACK_HOST.test(headers.host ?? '');
}

/** Also checks the Origin header, to reject requests from other web pages. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const { host, origin } = request.headers;
  return isForLoopback(request) && (origin === undefined || origin === `http://${host}`);
}

/**
 * Uses the configured token, which lets clients keep working after a restart, or else a random one.
 */
export function chooseToken(configured: string | undefined): string {
  if (!configured) return randomBytes(RANDOM_TOKEN_BYTES).toString('hex');
  if (VALID_TOKEN.test(configured)) return configured;
  const text =
    'MAPSCOPE_TOKEN needs at least 16 characters, each a letter, a digit or one of - _ . ~';
  throw new Failure('bad-token', text);
}

/** A browser is loading the page by an address that has no token, as after a reload. */
export function isPageLoad({ method, headers }: IncomingMessage, url: URL): boolean {
  const wantsHtml = headers.accept?.includes('text/html') ?? false;
  return method === 'GET' && url.pathname === '/' && wantsHtml && !url.searchParams.has('token');
}

export function hasToken(request: IncomingMessage, url: URL, token: string): boolean {
  const bearer = request.headers.authorization?.replace(/^Bearer +/i, '');
  const given = Buffer.from(url.searchParams.get('token') ?? bearer ?? '');
  const expected = Buffer.from(token);
  return given.length === expected.length && timingSafeEqual(given, expected);
}
