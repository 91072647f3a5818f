import type { Request } from '../../../app/api/engine-api';
import type { LogSummary } from '../../../app/api/groups';
import { Failure, type Reason, unwrap } from '../../../app/base/failure';
import { decodeLog } from '../../../app/reports/decode-report';
import { host } from '../../host';

const PIECE_BYTES = 256 * 1024;
const SUMMARY_EVERY_MILLISECONDS = 500;

export interface LogProgress {
  readonly id: string;
  readonly summary: LogSummary;
  /** How much has been read, from 0 to 1. */
  readonly fraction: number;
}

async function* piecesOf(file: Blob, onRead: (bytes: number) => void): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < file.size; at += PIECE_BYTES) {
    const piece = await file
      .slice(at, at + PIECE_BYTES)
      .arrayBuffer()
      .catch(() => null);
    if (!piece)
      throw new Failure(
        'unreadable',
        'The log has changed or gone since it was opened. Open it again.',
      );
    yield new Uint8Array(piece);
    onRead(piece.byteLength);
  }
}

/**
 * Feeds some files to the engine as one log, and gives its groups now and then on the way. The window
 * never holds more than a piece. It ends early, with the groups so far, once `goesOn` says so.
 */
export async function* readLog(
  files: readonly Blob[],
  request: Request<'startLog'>,
  goesOn: () => boolean,
  warn: (warning: Reason) => void,
): AsyncGenerator<LogProgress> {
  const log = unwrap(await host.call('startLog', request));
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let read = 0;
  const progress = async (): Promise<LogProgress> => ({
    id: log,
    summary: unwrap(await host.call('summariseLog', { log })),
    fraction: read / total,
  });

  let nextSummary = performance.now() + SUMMARY_EVERY_MILLISECONDS;
  for (const file of files) {
    const pieces = piecesOf(file, (bytes) => {
      read += bytes;
    });
    for await (const text of decodeLog(pieces, warn)) {
      if (!goesOn()) break;
      unwrap(await host.call('feedLog', { log, text, endsFile: false }));
      const now = performance.now();
      if (now < nextSummary) continue;
      yield await progress();
      // With very many groups a summary is slow, and must not crowd out the reading.
      nextSummary =
        performance.now() + Math.max(SUMMARY_EVERY_MILLISECONDS, 5 * (performance.now() - now));
    }
    unwrap(await host.call('feedLog', { log, text: '', endsFile: true }));
  }
  yield await progress();
}
