import type { Excerpt, Row } from '../api/views';
import type { Position } from '../position';
import type { TextFile } from '../text/text-file';

/** An editor blocks on a huge text, so it gets this much on each side of a position. */
const REACH = 150_000;
/** Editors leave very long lines uncoloured, so those are cut into rows of about this length. */
const ROW_LENGTH = 4000;

/** The column of the first token that starts at or after a position, where that is known. */
export type NextTokenStart = (position: Position) => number | null;

function rowEnd(text: string, from: Position, nextToken: NextTokenStart): number {
  const least = from.column + ROW_LENGTH;
  if (text.length <= least + ROW_LENGTH) return text.length;
  const afterStatement = least + text.slice(least, least + ROW_LENGTH / 2).indexOf(';') + 1;
  const token = nextToken({ line: from.line, column: afterStatement });
  const end = token !== null && token < least + ROW_LENGTH ? token : afterStatement;
  return /[\uDC00-\uDFFF]/.test(text[end] ?? '') ? end + 1 : end;
}

export function excerptAround(
  name: string,
  file: TextFile,
  around: Position,
  nextToken: NextTokenStart = () => null,
): Excerpt {
  const centre = file.offsetOf(around);
  const from = file.positionOf(Math.max(centre - REACH, 0));
  const rows: Row[] = [];
  let line = from.line;
  let column = from.column < ROW_LENGTH ? 0 : (nextToken(from) ?? from.column);
  if (file.offsetOf({ line, column }) > centre) column = from.column;
  const hasEarlier = line > 0 || column > 0;

  while (line < file.lineCount && file.offsetOf({ line, column }) <= centre + REACH) {
    const text = file.line(line);
    const end = rowEnd(text, { line, column }, nextToken);
    rows.push({ line, column, text: text.slice(column, end) });
    column = end < text.length ? end : 0;
    if (column === 0) line++;
  }
  return { name, rows, hasEarlier, hasLater: line < file.lineCount };
}
