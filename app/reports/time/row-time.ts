import type { RawReport } from '../raw-trace';
import { findTime } from './find-time';
import { withTime } from './record-time';

const MAX_SEARCHED_LENGTH = 2000;
/** A time must start a cell or a field. One in the middle of a sentence is about something else. */
const FIELD_START = /^[,;\t"'=[]?$/;

/**
 * Gives the time in a row of CSV or logfmt to the report that was read from one of its cells.
 * `start` and `end` are the offsets of that cell.
 */
export function withRowTime(
  report: RawReport,
  text: string,
  start: number,
  end: number,
): RawReport {
  const before = text.slice(Math.max(start - MAX_SEARCHED_LENGTH, 0), start);
  const [after = ''] = text.slice(end, end + MAX_SEARCHED_LENGTH).split('\n', 1);
  const row = before.slice(before.lastIndexOf('\n') + 1) + after;
  const time = findTime(row, (offset) => FIELD_START.test(row.charAt(offset - 1)));
  return { ...report, traces: withTime(report.traces, time) };
}
