import type { Stage } from '../../../artifacts/lookup/stage';
import type { Position } from '../../../base/position';
import { getOrCompute } from '../../../base/support/lazy';
import type { ReverseIndex } from '../reverse-index';

const MAX_READ_LENGTH = 64 * 1024;

function longestWord(text: string): string | undefined {
  return text.match(/[\p{L}\d_$]+/gu)?.reduce((a, b) => (b.length > a.length ? b : a));
}

/**
 * Tells whether source code with no mapping is still in the bundle. One mapping may cover a
 * template of many lines or a whole CSS rule, so this searches the generated code of the previous
 * mapping.
 */
export class SurvivingCode {
  private readonly generatedByLine = new Map<number, string>();

  constructor(
    private readonly first: Stage,
    private readonly reverse: ReverseIndex,
  ) {}

  /** Whether the unmapped text at the start of an original line is in the generated file. */
  contains(line: number, text: string): boolean {
    const before = this.reverse.lastBefore(line);
    if (!before) return false;
    const generated = getOrCompute(this.generatedByLine, before.line, () =>
      this.generatedFrom(before),
    );
    const word = longestWord(text);
    // A line with only punctuation, such as `}`, counts as kept if the line above is mapped.
    return word
      ? generated.includes(word)
      : before.line === line - 1 || generated.includes(text.trim());
  }

  /**
   * Joins the code of every mapping to `original`, because some tools repeat a mapping on each line
   * of a template.
   */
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
