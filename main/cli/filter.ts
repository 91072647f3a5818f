import { fstatSync, statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { attempt, toReason } from '../../app/base/failure';
import { plural } from '../../app/base/wording/quantities';
import { Symbolicator } from '../../app/symbolicate/symbolicator';
import { fileFailure } from '../files/file-errors';
import { type CrashOptions, inputsOf, openBuilds, openInput, STANDARD_INPUT } from './crash-input';
import { filterStream, withPauses } from './filter-stream';
import { startThreadFor } from './filter-thread';
import { reportFailure, warn } from './output';

/**
 * By default V8 lets the heap reach four times its live size between full collections, so the memory
 * of a long run would keep rising although the caches are bounded.
 */
const LIMIT_HEAP_GROWTH = '--heap-growing-percent=50';

/** Null for a pipe or a terminal. */
function fileSizeOf(input: string): number | null {
  const info = attempt(() => (input === STANDARD_INPUT ? fstatSync(0) : statSync(input)));
  return info.ok && info.value.isFile() ? info.value.size : null;
}

/** `mapscope symbolicate --filter`. */
export async function filterCommand(logs: string[], options: CrashOptions): Promise<void> {
  const { workspace, symbolicateOptions, snippets } = await openBuilds(options);
  setFlagsFromString(LIMIT_HEAP_GROWTH);
  const symbolicator = new Symbolicator(workspace, symbolicateOptions);
  let unplaced = 0;
  for (const input of inputsOf(logs)) {
    // A pipe gets no thread, as its lines must not wait for later ones. A file has no pauses: a slow
    // read must not end a trace.
    const size = fileSizeOf(input);
    const thread = size === null ? null : startThreadFor(size);
    try {
      unplaced += await filterStream(
        size === null ? withPauses(openInput(input)) : openInput(input),
        symbolicator,
        { ...options, snippets },
        thread,
      );
    } catch (error) {
      reportFailure(toReason(fileFailure(error, input)));
    }
    await thread?.stop();
  }
  if (unplaced === 0) return;
  const text = `Left ${plural(unplaced, 'trace')} unchanged. --filter cannot rewrite frames that are encoded or stored as fields of a record. Run without --filter to see them.`;
  warn({ code: 'not-rewritten', text });
}
