import type { IncomingMessage, ServerResponse } from 'node:http';
import { createBugLookUp, withKnownBugs } from '../../app/api/bugs/look-up';
import { reportJson } from '../../app/api/present/contract-json';
import { headline } from '../../app/api/present/history-text';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { attempt, Failure, toReason } from '../../app/base/failure';
import { SERVICE } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { symbolicateCrashes } from '../../app/crashes/symbolicate-crashes';
import { splitCrashes } from '../../app/reports/crashes';
import { decodeReport, warningsJson } from '../../app/reports/decode-report';
import { limitedChunks } from '../files/read-stream';
import type { KnownBugs } from '../storage/known-bugs';
import { hasToken, isForLoopback } from './guard';
import type { PostedReports } from './posted-reports';
import { RequestLimiter, type Reservation } from './request-limiter';

const STATUS_BY_CODE: Readonly<Record<string, number>> = {
  'no-token': 401,
  'wrong-host': 403,
  'wrong-method': 405,
  'too-large': 413,
  'unknown-encoding': 415,
  busy: 503,
};

const HEADERS_BY_CODE: Readonly<Record<string, Record<string, string>>> = {
  'no-token': { 'WWW-Authenticate': 'Bearer' },
  'wrong-method': { Allow: 'POST, OPTIONS' },
  busy: { 'Retry-After': '1' },
};

/**
 * Any origin is allowed. That is safe because requests are authorised by token, never by cookie.
 */
const HEADERS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Expose-Headers': 'Retry-After',
  'Cache-Control': 'no-store',
  'Content-Type': 'application/json; charset=utf-8',
  'X-Content-Type-Options': 'nosniff',
};

const PREFLIGHT_HEADERS = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'POST',
  // The wildcard does not cover Authorization.
  'Access-Control-Allow-Headers': 'Authorization, *',
  'Access-Control-Allow-Private-Network': 'true',
  'Access-Control-Max-Age': '600',
};

function checkPost(request: IncomingMessage, url: URL, token: string): void {
  const { 'content-encoding': encoding = 'identity', 'content-length': length } = request.headers;
  if (!isForLoopback(request))
    throw new Failure('wrong-host', 'Address Mapscope as 127.0.0.1 or localhost.');
  if (!hasToken(request, url, token))
    throw new Failure('no-token', 'Give the token as "Authorization: Bearer …", or as ?token=….');
  if (request.method !== 'POST') throw new Failure('wrong-method', 'Send the report with POST.');
  if (encoding.toLowerCase() !== 'identity')
    throw new Failure('unknown-encoding', 'Send the report uncompressed.');
  if (Number(length) > SERVICE.bodyBytes) throw tooLarge('The report', SERVICE.bodyBytes);
}

async function readBody(request: IncomingMessage, reservation: Reservation): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of limitedChunks(request, 'The report', SERVICE.bodyBytes)) {
    reservation.reserve(chunk.length);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Ends a transfer that takes too long, so that a stalled client cannot hold its reservation
 * forever.
 */
function setTransferTimeout(transfer: IncomingMessage | ServerResponse): void {
  const timer = setTimeout(() => transfer.destroy(), SERVICE.transferSeconds * 1000).unref();
  transfer.once('close', () => clearTimeout(timer));
}

type Service = (request: IncomingMessage, response: ServerResponse, url: URL) => Promise<void>;

/**
 * `POST /symbolicate`: takes a report, and responds with the JSON of `mapscope symbolicate --json`.
 */
export function createService(
  workspace: Workspace,
  token: string,
  posted: PostedReports,
  knownBugs: KnownBugs,
): Service {
  const limiter = new RequestLimiter();

  async function symbolicateBody(body: Buffer, sender: string | null): Promise<object> {
    const { text, warnings } = await decodeReport(body);
    const report = await symbolicateCrashes(workspace, text);
    const [first] = report.traces;
    if (first) {
      const message = headline(first.message, text);
      const crashes = splitCrashes(report.traces).length;
      posted.add({ name: sender, message, crashes, bytes: body.length, text });
    }
    // A bad line in the known bugs file must not cost the answer.
    const records = attempt(() => knownBugs.teamRecords());
    const traces = withKnownBugs(report.traces, createBugLookUp(records.ok ? records.value : []));
    const allWarnings = records.ok ? warnings : [...warnings, records.error];
    return { ...reportJson({ ...report, traces }), ...warningsJson(allWarnings) };
  }

  return async (request, response, url) => {
    if (request.method === 'OPTIONS' && isForLoopback(request)) {
      response.writeHead(204, PREFLIGHT_HEADERS).end();
      return;
    }
    const name = url.searchParams.get('name');
    const input = name ?? '-';
    const closed = new Promise((settle) => response.once('close', settle));
    let reservation: Reservation | null = null;
    setTransferTimeout(request);
    try {
      checkPost(request, url, token);
      reservation = limiter.admit();
      const body = await readBody(request, reservation);
      const result = await symbolicateBody(body, name ?? request.headers.origin ?? null);
      const json = `${JSON.stringify({ input, ...result })}\n`;
      reservation.addBytes(json.length);
      response.writeHead(200, HEADERS).end(json);
    } catch (thrown) {
      const error = toReason(thrown);
      const headers = { ...HEADERS, ...HEADERS_BY_CODE[error.code] };
      response.writeHead(STATUS_BY_CODE[error.code] ?? 500, headers);
      response.end(`${JSON.stringify({ input, error })}\n`);
      // Discard the rest of the body: many clients read no response until they have sent it all.
      request.resume();
    }
    if (!response.destroyed) setTransferTimeout(response);
    await closed;
    reservation?.release();
  };
}
