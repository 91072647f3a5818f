import type { Request } from '../../../app/api/engine-api';
import type { LogSummary } from '../../../app/api/groups';
import { Failure, type Reason, unwrap } from '../../../app/base/failure';
import { decodeLog } from '../../../app/reports/decode-report';
import { host } from '../../host';

/** After a summary, read for at least this many times as long as the summary took. */
const READING_TO_SUMMARY_RATIO = 5;

const CHUNK_BYTES = 256 * 1024;
const SUMMARY_EVERY_MILLISECONDS = 500;

export interface LogProgress {
  readonly id: string;
  readonly request: Request<'startLog'>;
  readonly summary: LogSummary;
  /** How much has been read, from 0 to 1. */
  readonly fraction: number;
}

async function* chunksOf(file: Blob, onRead: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += CHUNK_BYTES) {
    const chunk = await file
      .slice(at, at + CHUNK_BYTES)
      .arrayBuffer()
      .catch(() => null);
    if (!chunk)
      throw new Failure(
        'unreadable',
        'The log has changed or gone since it was opened. Open it again.',
      );
    yield new Uint8Array(chunk);
    onRead(chunk.byteLength);
  }
}

/**
 * Streams files to the engine as one log, a chunk at a time, and yields the groups found so far at
 * intervals. Stops early once `shouldContinue` returns false.
 */
export async function* readLog(
  files: readonly Blob[],
  request: Request<'startLog'>,
  shouldContinue: () => boolean,
  warn: (warning: Reason) => void,
): AsyncGenerator<LogProgress> {
  const log = unwrap(await host.call('startLog', request));
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let read = 0;
  const progress = async (): Promise<LogProgress> => ({
    id: log,
    request,
    summary: unwrap(await host.call('summariseLog', { log })),
    fraction: read / total,
  });

  let nextSummary = performance.now() + SUMMARY_EVERY_MILLISECONDS;
  for (const file of files) {
    const chunks = chunksOf(file, (bytes) => {
      read += bytes;
    });
    let isCut = false;
    for await (const text of decodeLog(chunks, warn)) {
      isCut = !shouldContinue();
      if (isCut) break;
      unwrap(await host.call('feedLog', { log, text, endsFile: false }));
      const now = performance.now();
      if (now < nextSummary) continue;
      yield await progress();
      // A summary of very many groups is slow, so make fewer of them and leave time for reading.
      const summaryTime = performance.now() - now;
      const wait = Math.max(SUMMARY_EVERY_MILLISECONDS, READING_TO_SUMMARY_RATIO * summaryTime);
      nextSummary = performance.now() + wait;
    }
    unwrap(await host.call('feedLog', { log, text: '', endsFile: true, isCut }));
  }
  yield await progress();
}
