import type { Frame } from '../../api/report';
import { getOrCompute } from '../../base/support/lazy';
import type { Symbolicator } from '../../symbolicate/symbolicator';
import { editsFor } from './edits';
import { type Encode, hasColourCodes } from './find-printed';
import type { FoundTrace } from './find-traces';
import { type FilterOptions, type Replacement, replacementsFor } from './replacements';

/** Rewrites the frames in the blocks of a log, and leaves every other character as it was. */
export class LogFilter {
  /**
   * The number of traces that were parsed, but whose frames could not be found as text to rewrite.
   */
  skippedTraces = 0;
  /** A cache. Repeats of a trace share one array of frames. */
  private readonly replacements = new WeakMap<readonly Frame[], Replacement[]>();

  constructor(
    private readonly symbolicator: Symbolicator,
    private readonly encode: Encode,
    private readonly options: FilterOptions,
  ) {}

  /** Edits are made to the block and not to its decoded text, so all other bytes stay the same. */
  async rewrite(block: string, found: readonly FoundTrace[]): Promise<string> {
    const mayHaveColours = hasColourCodes(block);
    let written = '';
    let copied = 0;
    for (const { printed, spans } of found) {
      if (!spans) {
        this.skippedTraces++;
        continue;
      }
      const { frames } = await this.symbolicator.answerFrames(printed);
      const replacements = getOrCompute(this.replacements, frames, () =>
        replacementsFor(printed.trace.frames, frames, this.options, this.encode),
      );
      for (const edit of editsFor(block, spans, replacements, mayHaveColours)) {
        written += block.slice(copied, edit.start) + edit.text;
        copied = edit.end;
      }
    }
    return written + block.slice(copied);
  }
}
