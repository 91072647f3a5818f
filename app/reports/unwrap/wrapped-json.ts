const MIN_TERMINAL_WIDTH = 40;
const MAX_TERMINAL_WIDTH = 400;
/** A row that starts with the same characters as the first is the next record. */
const COMPARED_START_LENGTH = 8;
const COMPARED_END_LENGTH = 8;
const ENDS_RECORD = /[}\]],?$/;
const ENDS_IN_BRACKET = /[}\]]\s*$/;

/**
 * The index of the last row of the record that starts at `first`. All its other rows are full
 * width.
 */
function lastRowOf(rows: readonly string[], first: number): number {
  const opening = rows[first] ?? '';
  const width = opening.length;
  const fits = width >= MIN_TERMINAL_WIDTH && width <= MAX_TERMINAL_WIDTH;
  if (!fits || !opening.includes('{"') || ENDS_RECORD.test(opening)) return first;
  const continues = (row?: string) =>
    !!row && row.length <= width && !row.startsWith(opening.slice(0, COMPARED_START_LENGTH));
  let last = first;
  while (rows[last]?.length === width && continues(rows[last + 1])) last++;
  return last;
}

/** A JSON log line copied from a terminal, which broke it into rows of one width. */
export function rejoinWrappedJson(text: string): string {
  if (!text.includes('{"') || !text.includes('\n')) return text;
  const rows = text.split('\n');
  const lines: string[] = [];
  for (let first = 0; first < rows.length; ) {
    const last = lastRowOf(rows, first);
    const record = rows.slice(first, last + 1);
    const isWhole = ENDS_IN_BRACKET.test(record.at(-1)?.slice(-COMPARED_END_LENGTH) ?? '');
    lines.push(record.join(isWhole ? '' : '\n'));
    first = last + 1;
  }
  return lines.join('\n');
}
