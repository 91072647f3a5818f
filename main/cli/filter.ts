import { toReason } from '../../app/base/failure';
import { plural } from '../../app/base/wording/quantities';
import { Symbolicator } from '../../app/symbolicate/symbolicator';
import { fileFailure } from '../files/file-errors';
import { type CrashOptions, inputsOf, openBuilds, openInput, STANDARD_INPUT } from './crash-input';
import { filterStream } from './filter-stream';
import { startThreadFor } from './filter-thread';
import { reportFailure, warn } from './output';

/** `mapscope symbolicate --filter`. */
export async function filterCommand(logs: string[], options: CrashOptions): Promise<void> {
  const { workspace, symbolicateOptions, snippets } = await openBuilds(options);
  const symbolicator = new Symbolicator(workspace, symbolicateOptions);
  let unplaced = 0;
  for (const input of inputsOf(logs)) {
    const thread = input === STANDARD_INPUT ? null : startThreadFor(input);
    try {
      unplaced += await filterStream(
        openInput(input),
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
