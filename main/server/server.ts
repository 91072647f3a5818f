import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { attemptAsync, Failure } from '../../app/failure';
import type { LocalEngine } from '../engine/local-engine';
import { errorCode } from '../files/file-errors';
import { readInterfaceFile } from '../interface-files';
import { hasToken, isFromOwnPage } from './guard';
import { createRoutes } from './routes';

const LOOPBACK = '127.0.0.1';
const STATUS_BY_CODE: Record<string, number> = { 'bad-request': 400, 'too-large': 413 };

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

function streamEvents(engine: LocalEngine, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
  response.flushHeaders();
  const stop = engine.workspace.subscribe((event) =>
    response.write(`data: ${JSON.stringify(event)}\n\n`),
  );
  response.once('close', stop);
}

/** Serves the interface on loopback, and gives its address with the token. */
export async function startServer(engine: LocalEngine, port: number): Promise<string> {
  const token = randomBytes(24).toString('hex');
  const routes = createRoutes(engine);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (!isFromOwnPage(request))
      return refuse(response, 403, 'Mapscope answers only its own page, on this machine.');
    const url = new URL(request.url ?? '/', `http://${LOOPBACK}`);
    // The interface's own scripts and styles hold nothing private, and a page cannot sign for them.
    if (!url.pathname.startsWith('/assets/') && !hasToken(request, url, token)) {
      return refuse(
        response,
        401,
        'Use the full address that "mapscope serve" printed, with its token.',
      );
    }

    const route = request.method === 'POST' ? routes.get(url.pathname) : undefined;
    if (route) {
      const result = await attemptAsync(() => route(request, url.searchParams));
      const status = result.ok ? 200 : (STATUS_BY_CODE[result.error.code] ?? 200);
      response
        .writeHead(status, { 'Content-Type': 'application/json' })
        .end(JSON.stringify(result));
      return;
    }
    if (request.method !== 'GET') return refuse(response, 404, 'There is no such route.');
    if (url.pathname === '/api/events') return streamEvents(engine, response);
    const file = await readInterfaceFile(url.pathname);
    if (!file) return refuse(response, 404, 'There is no such file.');
    response.writeHead(200, file.headers).end(file.body);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch(() => response.destroy());
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const cause =
      errorCode(error) === 'EADDRINUSE' ? 'is in use' : `cannot be used (${errorCode(error)})`;
    throw new Failure(
      'port-unavailable',
      `Port ${port} ${cause}. Choose another, or use --port 0.`,
    );
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`;
}
