import { CHARACTERS_PER_BYTE, type Excerpt, type ExcerptRow } from '../../../app/api/code';
import {
  comparePositions,
  formatGenerated,
  fromPrinted,
  type Position,
  type PrintedPosition,
  START,
  toPrinted,
} from '../../../app/base/position';
import { lastWhere } from '../../../app/base/support/search';

// Each row of an excerpt is one line in the editor. These functions convert between positions in
// the editor and positions in the file.

type Rows = Pick<Excerpt, 'rows' | 'addressing'>;

function unitWidth({ addressing }: Rows): number {
  return addressing === 'bytes' ? CHARACTERS_PER_BYTE : 1;
}

function columnsIn(excerpt: Rows, { text }: ExcerptRow): number {
  return Math.ceil(text.length / unitWidth(excerpt));
}

export function displayedText({ text, indent = 0, spaces = [] }: ExcerptRow): string {
  const words = [0, ...spaces].map((from, index) => text.slice(from, spaces[index]));
  return ' '.repeat(indent) + words.join(' ');
}

/** Where a row starts in the file: its line, and its column if that is not the first. */
export function rowLabel({ addressing }: Rows, row: ExcerptRow): string {
  const startsLine = addressing === 'lines' && row.column === 0;
  return startsLine ? String(toPrinted(row).line) : formatGenerated(row, addressing);
}

/**
 * Converts a file position to an editor position. Where the layout adds a space or a line break, a
 * `start` is placed after it and an `end` before it.
 */
export function toEditor(
  excerpt: Rows,
  position: Position,
  edge: 'start' | 'end' = 'start',
): PrintedPosition | null {
  const { rows } = excerpt;
  const isEnd = edge === 'end' && position.column > 0;
  const owner = { line: position.line, column: position.column - Number(isEnd) };
  const index = lastWhere(rows.length, (at) => comparePositions(rows[at] ?? START, owner) <= 0);
  const row = rows[index];
  if (row?.line !== position.line) return null;
  const offset = Math.min(position.column - row.column, columnsIn(excerpt, row));
  const spaces = row.spaces?.filter((space) => space <= offset - Number(isEnd)).length ?? 0;
  const trailing = isEnd && excerpt.addressing === 'bytes' ? 1 : 0;
  const column = (row.indent ?? 0) + offset * unitWidth(excerpt) + spaces - trailing;
  return toPrinted({ line: index, column });
}

/**
 * Converts an editor position to a file position. A space added by the layout counts as the
 * character before it, and an indent as the row's first character.
 */
export function fromEditor(excerpt: Rows, printed: PrintedPosition): Position | null {
  const { line, column } = fromPrinted(printed);
  const row = excerpt.rows[line];
  if (!row) return null;
  const drawn = Math.max(column - (row.indent ?? 0), 0);
  const spaces = row.spaces?.filter((space, before) => space + before <= drawn).length ?? 0;
  return { line: row.line, column: row.column + Math.floor((drawn - spaces) / unitWidth(excerpt)) };
}

export function endOf(excerpt: Rows): Position {
  const last = excerpt.rows.at(-1);
  return last ? { line: last.line, column: last.column + columnsIn(excerpt, last) } : START;
}

export function hasEarlier({ extent }: Excerpt): boolean {
  return extent.from > 0;
}

export function hasLater({ extent }: Excerpt): boolean {
  return extent.to < extent.length;
}

/** Whether the excerpt contains `position`, or already reaches the end of the file on that side. */
export function covers(excerpt: Excerpt, position: Position): boolean {
  const isAfterStart =
    !hasEarlier(excerpt) || comparePositions(excerpt.rows[0] ?? START, position) <= 0;
  return isAfterStart && (!hasLater(excerpt) || comparePositions(position, endOf(excerpt)) < 0);
}
