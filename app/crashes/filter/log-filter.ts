import type { Symbolicator } from '../../symbolicate/symbolicator';
import { editsFor } from './edits';
import { type Encode, hasColourCodes } from './find-printed';
import { type FoundTrace, findTraces } from './find-traces';
import { type FilterOptions, Replacements } from './replacements';

/** Rewrites the frames in the blocks of a log, and leaves every other character as it was. */
export class LogFilter {
  /**
   * The number of traces that were parsed, but whose frames could not be found as text to rewrite.
   */
  skippedTraces = 0;
  private readonly replacements: Replacements;

  constructor(
    private readonly symbolicator: Symbolicator,
    private readonly encode: Encode,
    options: FilterOptions,
  ) {
    this.replacements = new Replacements(options);
  }

  /**
   * `text` is `block` decoded, and is used only for parsing. Edits are made to `block`, so that all
   * other bytes stay the same. Pass `found` if another thread has parsed the block.
   */
  async rewrite(
    block: string,
    text: string,
    found: readonly FoundTrace[] = findTraces(block, text, this.encode),
  ): Promise<string> {
    const mayHaveColours = hasColourCodes(block);
    let written = '';
    let copied = 0;
    for (const { printed, spans, isRepeat } of found) {
      if (!spans) {
        this.skippedTraces++;
        continue;
      }
      const { frames } = await this.symbolicator.answerFrames(printed, isRepeat);
      const replacements = this.replacements.get(printed.trace.frames, frames);
      for (const edit of editsFor(block, spans, replacements, this.encode, mayHaveColours)) {
        written += block.slice(copied, edit.start) + edit.text;
        copied = edit.end;
      }
    }
    return written + block.slice(copied);
  }
}
