import { readFile } from 'node:fs/promises';
import { extname, join } from 'pathe';
import { RENDERER_FOLDER } from './locations';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

/** A file directly in the assets folder, such as `/assets/index-a1b2.js`. */
const ASSET_PATH = /^\/assets\/\w[\w.-]*$/;

// Monaco needs inline styles, and offers no nonce.
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "font-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface InterfaceFile {
  readonly body: Buffer;
  readonly headers: Record<string, string>;
}

/** A file of the built renderer, for the window or a browser. Null for any other path. */
export async function readInterfaceFile(pathname: string): Promise<InterfaceFile | null> {
  const isPage = pathname === '/';
  if (!isPage && !ASSET_PATH.test(pathname)) return null;
  const path = join(RENDERER_FOLDER, isPage ? 'index.html' : pathname);
  const type = CONTENT_TYPES[extname(path)];
  const body = await readFile(path).catch(() => null);
  if (!type || !body) return null;
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'X-Content-Type-Options': 'nosniff',
    'Referrer-Policy': 'no-referrer',
  };
  return { body, headers };
}
