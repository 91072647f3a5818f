import type { Original } from '../../api/report';
import { toPrinted } from '../../base/position';
import { sourceByKey } from './sources';
import type { Stage } from './stage';

const WIDTH = 120;
/** A line is shown from its start if that leaves this many characters after the position. */
const MIN_WIDTH_AFTER = 20;

export interface Snippet {
  readonly lines: ReadonlyArray<{
    /** 1-based. */
    readonly number: number;
    readonly text: string;
    /** The position's column in `text`. Null on the other lines. */
    readonly caret: number | null;
  }>;
}

/** The lines around an original position, cut to a readable width. Null with no source text. */
export function snippetOf(first: Stage, original: Original, context: number): Snippet | null {
  const { stage, source } = sourceByKey(first, original.source.key);
  const file = stage.original(source);
  const { line, column } = original.position;
  if (!file.ok || line >= file.value.lineCount) return null;

  const from = column < WIDTH - MIN_WIDTH_AFTER ? 0 : column - WIDTH / 2;
  const ellipsis = from > 0 ? '…' : '';
  const lines = [];
  for (
    let at = Math.max(line - context, 0);
    at <= line + context && at < file.value.lineCount;
    at++
  ) {
    const whole = file.value.line(at);
    const text =
      ellipsis + whole.slice(from, from + WIDTH) + (whole.length > from + WIDTH ? '…' : '');
    const caret = at === line ? column - from + ellipsis.length : null;
    lines.push({ number: toPrinted({ line: at, column }).line, text, caret });
  }
  return { lines };
}
