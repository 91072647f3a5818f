import { csvFormatRows } from 'd3-dsv';
import { choiceOf, describeCertainty } from '../../api/present/confidence-text';
import { firstOwnFrame, formatHead } from '../../api/present/frame-text';
import { describeBuilds, describeMessages } from '../../api/present/group-text';
import type { Trace } from '../../api/report';
import { toPrinted } from '../../base/position';
import { sanitize } from '../../base/wording/sanitize';
import {
  type AnsweredGroup,
  type ExportContent,
  type Snippets,
  snippetLines,
} from './export-content';
import { tracesText } from './v8-text';

type Cell = string | number | null | undefined;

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
const GROUP_COLUMNS = [
  'group',
  'count',
  'message',
  'function',
  'place',
  'match',
  'builds',
  'example',
  'messages',
  'confidence',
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

function groupRow(group: AnsweredGroup, snippets: Snippets): Cell[] {
  const { id, count, message, label, place, match, traces } = group;
  const builds = traces.flatMap((trace) => trace.builds);
  return [
    id,
    count,
    message,
    label,
    place,
    match,
    describeBuilds(group),
    tracesText(traces, snippets),
    describeMessages(group).join('\n'),
    choiceOf(builds, firstOwnFrame(traces)?.generated?.build)?.certainty?.level,
  ];
}

function rowsOf(content: ExportContent, snippets: Snippets): Cell[][] {
  if ('id' in content) return [GROUP_COLUMNS, groupRow(content, snippets)];
  if ('groups' in content)
    return [GROUP_COLUMNS, ...content.groups.map((group) => groupRow(group, snippets))];
  return [
    FRAME_COLUMNS,
    ...content.traces.flatMap((trace, index) => frameRows(trace, index, snippets)),
  ];
}

/** A row for each frame of a report, or for each group of a log. */
export function toCsv(content: ExportContent, snippets: Snippets): string {
  return csvFormatRows(rowsOf(content, snippets).map((row) => row.map(toCell)));
}
