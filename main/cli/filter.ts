import { toReason } from '../../app/base/failure';
import { plural } from '../../app/base/wording/quantities';
import { Symbolicator } from '../../app/symbolicate/symbolicator';
import { fileFailure } from '../files/file-errors';
import { type CrashOptions, inputsOf, openBuilds, openInput } from './crash-input';
import { filterStream } from './filter-stream';
import { reportFailure, warn } from './output';

/** `mapscope symbolicate --filter`. */
export async function filterCommand(logs: string[], options: CrashOptions): Promise<void> {
  const { workspace, symbolicateOptions, snippets } = await openBuilds(options);
  const symbolicator = new Symbolicator(workspace, symbolicateOptions);
  let unplaced = 0;
  for (const input of inputsOf(logs)) {
    try {
      unplaced += await filterStream(openInput(input), symbolicator, { ...options, snippets });
    } catch (error) {
      reportFailure(toReason(fileFailure(error, input)));
    }
  }
  if (unplaced === 0) return;
  const text = `Left ${plural(unplaced, 'trace')} unchanged. --filter cannot rewrite frames that are encoded or stored as fields of a record. Run without --filter to see them.`;
  warn({ code: 'not-rewritten', text });
}
