import { csvFormatRows } from 'd3-dsv';
import { choiceOf, describeCertainty } from '../../api/present/confidence-text';
import { formatHead } from '../../api/present/frame-text';
import type { Report, Trace } from '../../api/report';
import { toPrinted } from '../../base/position';
import { sanitize } from '../../base/wording/sanitize';
import { type Snippets, snippetLines } from './export-content';

export type Cell = string | number | null | undefined;

const FRAME_COLUMNS = [
  'trace',
  'message',
  'frame',
  'function',
  'source',
  'line',
  'column',
  'match',
  'reasons',
  'printed',
  'snippet',
  'confidence',
  'confidence why',
];

/**
 * The start of a spreadsheet formula, such as `=1+1`. Also matched after a semicolon, tab or line
 * break, where some spreadsheets start a new cell.
 */
const FORMULA_START = /(?<=^|[;\t\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** A spreadsheet would run a text that starts like a formula. An apostrophe keeps it text. */
function toCell(value: Cell): string {
  return typeof value === 'string'
    ? sanitize(value).replace(FORMULA_START, "'")
    : String(value ?? '');
}

function frameRows(trace: Trace, traceIndex: number, snippets: Snippets): Cell[][] {
  return trace.frames.map((frame, index) => {
    const { original, label, match, reasons, raw } = frame;
    const position = original && toPrinted(original.position);
    const choice = choiceOf(trace.builds, frame.generated?.build);
    return [
      traceIndex + 1,
      formatHead(trace),
      index + 1,
      frame.isNameGuessed ? `${label} [name guessed]` : label,
      original?.source.displayName,
      position?.line,
      position?.column,
      match,
      reasons.map(({ text }) => text).join(' '),
      raw.text,
      snippetLines(snippets(frame)).join('\n'),
      choice?.certainty?.level,
      choice && describeCertainty(choice),
    ];
  });
}

export function formatCsv(rows: readonly Cell[][]): string {
  return csvFormatRows(rows.map((row) => row.map(toCell)));
}

/** A row for each frame. */
export function toCsv({ traces }: Report, snippets: Snippets): string {
  const rows = traces.flatMap((trace, index) => frameRows(trace, index, snippets));
  return formatCsv([FRAME_COLUMNS, ...rows]);
}
