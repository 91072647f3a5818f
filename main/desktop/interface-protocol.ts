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

export function serveInterface(): void {
  protocol.handle(SCHEME, async (request) => {
    const isOurs = request.url.startsWith(PAGE_URL) && request.method === 'GET';
    const file = isOurs ? await readInterfaceFile(new URL(request.url).pathname) : null;
    if (!file) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(file.body), { headers: file.headers });
  });
}
