import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { basename } from 'pathe';
import type { LessonFile } from '../../app/api/lesson-file';
import { attemptAsync, Failure, type Reason } from '../../app/base/failure';
import type { LocalEngine } from '../engine/local-engine';
import { errorCode } from '../files/file-errors';
import { readInterfaceFile } from '../interface-files';
import { PersistedState } from '../storage/persisted-state';
import { EventStream } from './event-stream';
import { chooseToken, hasToken, isFromOwnPage, isPageLoad } from './guard';
import { PostedReports } from './posted-reports';
import { createRoutes } from './routes';
import { servedPersistenceCalls } from './served-persistence-calls';
import { createService } from './service';

const LOOPBACK = '127.0.0.1';
const STATUS_BY_CODE: Record<string, number> = { 'bad-request': 400, 'too-large': 413 };

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

function sendFile(response: ServerResponse, path: string): Promise<void> {
  response.writeHead(200, {
    'Content-Type': 'application/octet-stream',
    'Cache-Control': 'no-store',
  });
  return pipeline(createReadStream(path), response);
}

export interface ServerOptions {
  readonly port: number;
  readonly launchPaths: string[];
  /** The first page that connects opens them. */
  readonly lessons: readonly LessonFile[];
  /** The path of a profile, which that page opens too. */
  readonly profile: string | null;
  readonly knownBugsFile: string | null;
  /** The value of `--timeout`, which overrides any timeout that a page sets. */
  readonly fetchSeconds: number | undefined;
  /** Also receives each notice, since there may be no open page to show it. */
  readonly onNotice: (reason: Reason) => void;
}

/** Serves the interface on the loopback address. Returns its URL, including the token. */
export async function startServer(
  engine: LocalEngine,
  { port, launchPaths, lessons, profile, knownBugsFile, fetchSeconds, onNotice }: ServerOptions,
): Promise<string> {
  const token = chooseToken(process.env.MAPSCOPE_TOKEN);
  const events = new EventStream();
  for (const file of lessons) events.emit({ type: 'lesson', file });
  if (profile) events.emit({ type: 'profile', name: basename(profile) });
  engine.workspace.subscribe((event) => events.emit(event));
  const persisted = new PersistedState('serve', launchPaths, (event) => {
    if (event.type === 'notice') onNotice(event.reason);
    events.emit(event);
  });
  persisted.watch();
  if (knownBugsFile) persisted.knownBugs.useTeamFile(knownBugsFile);
  const routes = createRoutes(engine, servedPersistenceCalls(engine, persisted, fetchSeconds));
  const posted = new PostedReports(persisted.history);
  const service = createService(engine.workspace, token, posted, persisted.knownBugs);

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', `http://${LOOPBACK}`);
    // The only route that other origins may use. It checks the host and the token itself.
    if (url.pathname === '/symbolicate') return service(request, response, url);
    if (!isFromOwnPage(request))
      return refuse(response, 403, 'Mapscope answers only its own page, on this machine.');
    // Assets need no token: they hold nothing private, and the browser requests them without one.
    const isAllowed = url.pathname.startsWith('/assets/') || hasToken(request, url, token);
    if (!isAllowed && !isPageLoad(request, url)) {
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
    if (url.pathname === '/api/events') return events.stream(response);
    if (url.pathname === '/api/profile' && profile) return sendFile(response, profile);
    const file = await readInterfaceFile(url.pathname);
    if (!file) return refuse(response, 404, 'There is no such file.');
    // The page holds nothing private either. It makes its calls with the token that it stored.
    response.writeHead(isAllowed ? 200 : 401, file.headers).end(file.body);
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
