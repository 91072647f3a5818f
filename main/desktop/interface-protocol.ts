import { protocol } from 'electron';
import { readInterfaceFile } from '../interface-files';

const SCHEME = 'mapscope';
export const PAGE_URL = `${SCHEME}://app/`;

/** Must run before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    // Without `codeCache`, Chromium compiles the page's scripts again at every launch.
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/**
 * Electron recommends `protocol.handle`, but that loads Node's `fetch` classes before the page can
 * start, and passes each file through web streams.
 */
export function serveInterface(): void {
  protocol.registerBufferProtocol(SCHEME, async ({ url, method }, respond) => {
    const isOurs = url.startsWith(PAGE_URL) && method === 'GET';
    const file = isOurs ? await readInterfaceFile(new URL(url).pathname) : null;
    if (file) respond({ data: file.body, headers: file.headers });
    else respond({ statusCode: 404, data: Buffer.alloc(0) });
  });
}
