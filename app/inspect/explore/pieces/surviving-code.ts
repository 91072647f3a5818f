import type { Stage } from '../../../artifacts/lookup/stage';
import type { Position } from '../../../base/position';
import { remember } from '../../../base/support/lazy';
import type { ReverseIndex } from '../reverse-index';

const MAX_READ_LENGTH = 64 * 1024;

function longestWord(text: string): string | undefined {
  return text.match(/[\p{L}\d_$]+/gu)?.reduce((a, b) => (b.length > a.length ? b : a));
}

/**
 * Code with no mapping was not always dropped: one mapping may stand for a template of many lines,
 * or for a whole CSS rule. Such code shows up in what the mapping before it became.
 */
export class SurvivingCode {
  private readonly became = new Map<number, string>();

  constructor(
    private readonly first: Stage,
    private readonly reverse: ReverseIndex,
  ) {}

  /** Whether some unmarked text at the start of an original line is in the generated file. */
  holds(line: number, text: string): boolean {
    const before = this.reverse.lastBefore(line);
    if (!before) return false;
    const generated = remember(this.became, before.line, () => this.generatedFrom(before));
    const word = longestWord(text);
    // A lone bracket goes with the line above it.
    return word
      ? generated.includes(word)
      : before.line === line - 1 || generated.includes(text.trim());
  }

  /** Some tools repeat a mapping on each line of the template that it stands for. */
  private generatedFrom(original: Position): string {
    const file = this.first.generated();
    if (!file) return '';
    let text = '';
    for (const start of this.reverse.generatedFor(original)) {
      const next = this.first.map.firstMappingFrom({ ...start, column: start.column + 1 });
      text += file.text.slice(file.offsetOf(start), next ? file.offsetOf(next.start) : undefined);
      if (text.length > MAX_READ_LENGTH) break;
    }
    return text.slice(0, MAX_READ_LENGTH);
  }
}
