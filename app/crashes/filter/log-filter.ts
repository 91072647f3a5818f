import type { Frame } from '../../api/report';
import { remember } from '../../base/support/lazy';
import { withRelatedTraces } from '../../reports/crashes';
import { parseReport } from '../../reports/parse-report';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import { editsFor } from './edits';
import type { Encode } from './find-printed';
import { findSpots } from './find-spots';
import { type FilterOptions, type Replacement, replacementsFor } from './replacements';

/** Rewrites the frames in the blocks of a log, and leaves every other character as it was. */
export class LogFilter {
  /** Traces that were read, but whose frames are not in the log as text. */
  unplaced = 0;
  /** Repeats of a trace share their frames. */
  private readonly replacements = new WeakMap<readonly Frame[], Replacement[]>();

  constructor(
    private readonly symbolicator: Symbolicator,
    private readonly encode: Encode,
    private readonly options: FilterOptions,
  ) {}

  /** `text` is the block decoded. The block itself is what is cut and joined, so no byte of it changes. */
  async rewrite(block: string, text: string): Promise<string> {
    const { traces } = parseReport(text);
    const located = findSpots(block, traces, this.encode);
    let written = '';
    let copied = 0;
    for (const [index, printed] of withRelatedTraces(traces).entries()) {
      const spots = located[index];
      if (!spots) {
        this.unplaced++;
        continue;
      }
      const trace = await this.symbolicator.answer(printed);
      const replacements = remember(this.replacements, trace.frames, () =>
        replacementsFor(printed.trace.frames, trace, this.options, this.encode),
      );
      for (const edit of editsFor(block, spots, replacements)) {
        written += block.slice(copied, edit.start) + edit.text;
        copied = edit.end;
      }
    }
    return written + block.slice(copied);
  }
}
