import type { Original } from '../../api/report';
import { toPrinted } from '../../base/position';
import { sourceByKey } from './sources';
import type { Stage } from './stage';

const WIDTH = 120;

export interface Snippet {
  readonly lines: ReadonlyArray<{
    /** 1-based. */
    readonly number: number;
    readonly text: string;
    /** Where in `text` the position is, on the line that has it. */
    readonly caret: number | null;
  }>;
}

/** The lines around an original position, cut to a readable width. Null with no source text. */
export function snippetOf(first: Stage, original: Original, context: number): Snippet | null {
  const { stage, source } = sourceByKey(first, original.source.key);
  const file = stage.original(source);
  const { line, column } = original.position;
  if (!file.ok || line >= file.value.lineCount) return null;

  const from = column < WIDTH - 20 ? 0 : column - WIDTH / 2;
  const lead = from > 0 ? '…' : '';
  const lines = [];
  for (
    let at = Math.max(line - context, 0);
    at <= line + context && at < file.value.lineCount;
    at++
  ) {
    const whole = file.value.line(at);
    const text = lead + whole.slice(from, from + WIDTH) + (whole.length > from + WIDTH ? '…' : '');
    const caret = at === line ? column - from + lead.length : null;
    lines.push({ number: toPrinted({ line: at, column }).line, text, caret });
  }
  return { lines };
}
