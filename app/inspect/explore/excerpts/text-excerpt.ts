import type { Excerpt, ExcerptAnchor, ExcerptRow } from '../../../api/code';
import type { TextFile } from '../../../base/text/text-file';
import { type NextTokenStart, pagesAround, snapToToken } from './pages';
import { type Gap, prettyGaps } from './pretty-gaps';

/** Editors do not colour very long lines, so those are cut into rows of about this length. */
const ROW_LENGTH = 3000;

export interface ExcerptOptions {
  readonly isPretty?: boolean;
  readonly nextToken?: NextTokenStart;
}

/** Where a row that starts at `from` ends, if the text before `to` is too long for one. */
function rowEnd(file: TextFile, from: number, to: number, nextToken: NextTokenStart): number {
  const earliestEnd = from + ROW_LENGTH;
  if (to <= earliestEnd + ROW_LENGTH) return to;
  const afterStatement =
    earliestEnd + file.text.slice(earliestEnd, earliestEnd + ROW_LENGTH / 2).indexOf(';') + 1;
  return snapToToken(file, afterStatement, earliestEnd + ROW_LENGTH, nextToken);
}

/** Cuts a page into rows: at line ends, at the breaks among `gaps`, and where a row grows too long. */
function* pageRows(
  file: TextFile,
  [from, to]: readonly [number, number],
  gaps: readonly Gap[],
  nextToken: NextTokenStart,
): Generator<ExcerptRow> {
  let nextGap = 0;
  for (let at = from; at < to; ) {
    const start = file.positionOf(at);
    const lineEnd = file.offsetOf({ line: start.line, column: Number.POSITIVE_INFINITY });
    let end = rowEnd(file, at, Math.min(lineEnd, to), nextToken);
    const firstToken = at + file.text.slice(at, end).search(/\S|$/);
    let indent = 0;
    const spaces: number[] = [];
    for (let gap = gaps[nextGap]; gap && gap.offset < end; gap = gaps[++nextGap]) {
      if (gap.indent === null) spaces.push(gap.offset - at);
      else if (gap.offset <= firstToken) indent = Math.max(gap.indent - (firstToken - at), 0);
      else {
        end = gap.offset;
        break;
      }
    }
    yield { ...start, text: file.text.slice(at, end), ...(gaps.length > 0 && { indent, spaces }) };
    at = end < lineEnd ? end : file.offsetOf({ line: start.line + 1, column: 0 });
  }
}

export function textExcerpt(
  name: string,
  file: TextFile,
  around: ExcerptAnchor,
  { isPretty = false, nextToken = () => null }: ExcerptOptions = {},
): Excerpt {
  const { length } = file.text;
  const offset =
    'fraction' in around ? Math.round(around.fraction * length) : file.offsetOf(around);
  const starts = pagesAround(file, offset, nextToken);
  const [from = 0] = starts;
  const to = starts.at(-1) ?? length;
  const rows = starts.slice(1).flatMap((end, page) => {
    const start = starts[page] ?? end;
    const gaps = isPretty ? prettyGaps(name, file, start, end) : [];
    return [...pageRows(file, [start, end], gaps, nextToken)];
  });
  const last = file.positionOf(length);
  if (to === length && last.column === 0) rows.push({ ...last, text: '' });
  const centre = file.positionOf(offset);
  return { name, addressing: 'lines', isPretty, rows, centre, extent: { from, to, length } };
}
