import { nextMatch } from '../../base/text/pattern';
import { type Carrier, mayHoldFrames, Splicer } from './carrier';

const CELL_START = /(?<=^|[,;\t])"/gm;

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
export const readCsvCells: Carrier = (text, readInner) => {
  if (!text.includes('"')) return null;
  const splicer = new Splicer(text);
  let open = nextMatch(CELL_START, text, 0);
  while (open) {
    const close = closingQuote(text, open.index);
    if (close < 0) break;
    const cell = text.slice(open.index + 1, close);
    const isCell = /^[,;\t\n]?$/.test(text.charAt(close + 1));
    if (isCell && /\n|""/.test(cell) && mayHoldFrames(cell)) {
      const report = readInner(cell.replaceAll('""', '"'));
      if (report.traces.length > 0) splicer.replace(open.index, close + 1, report);
    }
    open = nextMatch(CELL_START, text, isCell ? close + 1 : close);
  }
  return splicer.finish();
};

/** Where the first quote or bracket of a text opens a cell, no record can be holding that cell. */
export const readOuterCsvCells: Carrier = (text, readInner) => {
  const first = text.includes('""') ? text.search(/["'{[]/) : -1;
  const opensCell = text[first] === '"' && /^[,;\t\n]?$/.test(text.charAt(first - 1));
  return opensCell ? readCsvCells(text, readInner) : null;
};
