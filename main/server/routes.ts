import type { IncomingMessage } from 'node:http';
import { Failure, unwrap } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { answerCall } from '../../app/engine/engine';
import type { LocalEngine } from '../engine/local-engine';
import { readStream } from '../files/read-stream';
import { readSampleCrash, SAMPLE_BUILD } from '../locations';
import type { AnswerPersistenceCall } from '../storage/persistence-calls';
import { Uploads } from './uploads';

type HttpRoute = (request: IncomingMessage, query: URLSearchParams) => Promise<unknown>;

async function readJson(request: IncomingMessage): Promise<unknown> {
  const body = await readStream(request, 'The request', LIMITS.reportBytes);
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new Failure('bad-request', 'The body of the request is not JSON.');
  }
}

/** The POST routes that the page uses. None of them lets it open an arbitrary local path. */
export function createRoutes(
  engine: LocalEngine,
  answerPersistenceCall: AnswerPersistenceCall,
): Map<string, HttpRoute> {
  const uploads = new Uploads();
  return new Map<string, HttpRoute>([
    [
      '/api/call',
      async (request, query) =>
        unwrap(await answerCall(engine.workspace, query.get('method'), await readJson(request))),
    ],
    [
      '/api/memory',
      async (request, query) => answerPersistenceCall(query.get('method'), await readJson(request)),
    ],
    [
      '/api/upload',
      async (request, query) => {
        await uploads.save(query.get('name') ?? '', request);
        return null;
      },
    ],
    [
      '/api/open-upload',
      async (_, query) => {
        const role = query.get('role') === 'sources' ? 'sources' : 'artifacts';
        unwrap(await engine.open(uploads.pathOf(query.get('name') ?? ''), role));
        return null;
      },
    ],
    [
      '/api/open-sample',
      async () => {
        unwrap(await engine.open(SAMPLE_BUILD, 'artifacts'));
        return readSampleCrash();
      },
    ],
  ]);
}
