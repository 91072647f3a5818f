import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { attempt } from '../../app/base/failure';
import type { FoundTrace } from '../../app/crashes/filter/find-traces';
import { type PackedTraces, TraceUnpacker } from '../../app/crashes/filter/pack-traces';

/** A smaller log is done before a second thread has paid for its start. */
const MIN_LOG_BYTES = 8 * 2 ** 20;

/** Finds the traces in the blocks of a log on a second thread, while this one answers them. */
export class FilterThread {
  private readonly unpacker = new TraceUnpacker();
  private readonly answers: Array<Promise<PackedTraces | null>> = [];
  private readonly waiting: Array<(packed: PackedTraces | null) => void> = [];
  private isStopped = false;

  constructor(private readonly worker: Worker) {
    worker.on('message', (packed: PackedTraces | null) => this.waiting.shift()?.(packed));
    // An error is followed by `exit`, and from then on the main thread does the work.
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      this.isStopped = true;
      for (const resolve of this.waiting.splice(0)) resolve(null);
    });
  }

  send(block: string): void {
    if (this.isStopped) return;
    this.answers.push(new Promise((resolve) => this.waiting.push(resolve)));
    this.worker.postMessage(block);
  }

  /** The traces of the next block that was sent, or null if the caller must find them itself. */
  async receive(): Promise<FoundTrace[] | null> {
    const packed = await this.answers.shift();
    return packed ? this.unpacker.unpack(packed) : null;
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Starts a thread if it pays for a file of that size. */
export function startThreadFor(fileBytes: number): FilterThread | null {
  if (fileBytes < MIN_LOG_BYTES || availableParallelism() < 2) return null;
  const started = attempt(() => new Worker(new URL('filter-worker.cjs', import.meta.url)));
  return started.ok ? new FilterThread(started.value) : null;
}
