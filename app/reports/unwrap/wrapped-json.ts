const NARROWEST_TERMINAL = 40;
const MAX_TERMINAL_WIDTH = 400;

/** The index of the last row of a record that starts at `first` and fills the rows between. */
function lastRowOf(rows: readonly string[], first: number): number {
  const opening = rows[first] ?? '';
  const width = opening.length;
  const fits = width >= NARROWEST_TERMINAL && width <= MAX_TERMINAL_WIDTH;
  if (!fits || !opening.includes('{"') || /[}\]],?$/.test(opening)) return first;
  // A row that starts as the first did is the next record.
  const continues = (row?: string) =>
    !!row && row.length <= width && !row.startsWith(opening.slice(0, 8));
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
    const isWhole = /[}\]]\s*$/.test(record.at(-1)?.slice(-8) ?? '');
    lines.push(record.join(isWhole ? '' : '\n'));
    first = last + 1;
  }
  return lines.join('\n');
}
