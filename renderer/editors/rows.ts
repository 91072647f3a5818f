import type { Excerpt } from '../../app/api/views';
import {
  comparePositions,
  fromPrinted,
  type Position,
  type PrintedPosition,
  toPrinted,
} from '../../app/position';

// An editor holds an excerpt's rows as its lines. These convert to and from the file's positions.

export function toEditor({ rows }: Excerpt, position: Position): PrintedPosition | null {
  const index = rows.findLastIndex((row) => comparePositions(row, position) <= 0);
  const row = rows[index];
  if (row?.line !== position.line) return null;
  return toPrinted({ line: index, column: position.column - row.column });
}

export function fromEditor({ rows }: Excerpt, printed: PrintedPosition): Position | null {
  const { line, column } = fromPrinted(printed);
  const row = rows[line];
  return row ? { line: row.line, column: row.column + column } : null;
}

export function endOf({ rows }: Excerpt): Position {
  const last = rows.at(-1);
  return last
    ? { line: last.line, column: last.column + last.text.length }
    : { line: 0, column: 0 };
}

/** Whether loading the text around `position` would show nothing new there. */
export function covers(excerpt: Excerpt, position: Position): boolean {
  const [first] = excerpt.rows;
  const isAfterStart =
    !excerpt.hasEarlier || (first !== undefined && comparePositions(first, position) <= 0);
  return isAfterStart && (!excerpt.hasLater || comparePositions(position, endOf(excerpt)) < 0);
}
