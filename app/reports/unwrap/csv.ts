import { nextMatch } from '../../base/text/pattern';
import { withRowTime } from '../time/row-time';
import { mayHoldTrace, Splicer, type Unwrapper } from './unwrapper';

const CELL_START = /(?<=^|[,;\t])"/gm;
/** Matches the character next to a cell, which is empty at either end of the text. */
const CELL_BOUNDARY = /^[,;\t\n]?$/;
const LINE_BREAK_OR_QUOTE = /\n|""/;

/** The first quote that is not doubled, or -1. */
function closingQuote(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote;
}

/**
 * Quoted cells of CSV and TSV that hold a report. A cell that is one plain line is left in its row,
 * as an export may have a row for each line of a trace.
 */
export const readCsvCells: Unwrapper = (text, parseInner, options) => {
  if (!text.includes('"')) return null;
  const splicer = new Splicer(text);
  let open = nextMatch(CELL_START, text, 0);
  while (open) {
    const close = closingQuote(text, open.index);
    if (close < 0) break;
    const cell = text.slice(open.index + 1, close);
    const isCell = CELL_BOUNDARY.test(text.charAt(close + 1));
    if (isCell && LINE_BREAK_OR_QUOTE.test(cell) && mayHoldTrace(cell)) {
      const report = parseInner(cell.replaceAll('""', '"'));
      const timed = options?.withTimes ? withRowTime(report, text, open.index, close + 1) : report;
      if (report.traces.length > 0) splicer.replace(open.index, close + 1, timed);
    }
    open = nextMatch(CELL_START, text, isCell ? close + 1 : close);
  }
  return splicer.finish();
};

/**
 * Reads CSV ahead of JSON if the text's first quote or bracket opens a cell. In that case the CSV
 * is the outer wrapping, and any JSON is inside its cells.
 */
export const readOuterCsvCells: Unwrapper = (text, parseInner, options) => {
  const first = text.includes('""') ? text.search(/["'{[]/) : -1;
  const opensCell = text[first] === '"' && CELL_BOUNDARY.test(text.charAt(first - 1));
  return opensCell ? readCsvCells(text, parseInner, options) : null;
};
