import { once } from 'node:events';
import {
  createServer,
  type IncomingHttpHeaders,
  type RequestListener,
  type Server,
} from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { SAMPLE_CRASH } from './sample';

/** By path with no leading slash: a body, an object to send as JSON, or a handler. */
export type Pages = Record<string, string | Uint8Array | object | RequestListener>;

const stops: Array<() => void> = [];

/** Listens on loopback until `stopSites`. Returns the host, with its port. */
export async function listen(server: Server) {
  const sockets: Socket[] = [];
  server.on('connection', (socket) => sockets.push(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  stops.push(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/**
 * A real server on loopback that records every request. `absent` is the status for an unknown path.
 */
export async function site(pages: Pages = {}, { absent = 404, tls = null as ServerOptions } = {}) {
  const requests: Array<{ path: string; headers: IncomingHttpHeaders }> = [];
  const answer: RequestListener = (request, response) => {
    requests.push({ path: request.url, headers: request.headers });
    const page = pages[request.url.slice(1).split('?')[0]];
    if (typeof page === 'function') page(request, response);
    else if (page === undefined) response.writeHead(absent).end();
    else
      response.end(
        typeof page === 'string' || page instanceof Uint8Array ? page : JSON.stringify(page),
      );
  };
  const host = await listen(tls ? createSecureServer(tls, answer) : createServer(answer));
  const url = `${tls ? 'https' : 'http'}://${host}`;
  const crash = SAMPLE_CRASH.replaceAll('https://shop.example.com', url);
  return { url, host, crash, pages, requests, paths: () => requests.map(({ path }) => path) };
}

export function stopSites() {
  for (const stop of stops.splice(0)) stop();
}

export function reply(
  status: number,
  headers = {},
  body: string | Uint8Array = '',
): RequestListener {
  return (_, response) => response.writeHead(status, headers).end(body);
}
