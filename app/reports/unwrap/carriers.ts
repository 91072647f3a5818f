import { readRecords } from '../structured/records';
import { type Carrier, type ReadInner, rewriting, type TextPart } from './carrier';
import { joinConsoleCells, splitJoinedOverlay } from './copied-layout';
import { readCsvCells, readOuterCsvCells } from './csv';
import { decodeBareEscapes, readEscapedStrings } from './escaped-strings';
import { decodeHtml, decodeOuterHtml } from './html';
import { removeLinks, removeMarkdown } from './markdown';
import { decodeLineBreakMarks, decodeQuotedPrintable, readPercentEncoded } from './transport';
import { rejoinWrappedJson } from './wrapped-json';

/**
 * Those that quote come before those that only rewrite: decoding a `&quot;` inside a JSON string
 * would end the string. Each must leave alone a text that it does not recognise.
 */
const CARRIERS: readonly Carrier[] = [
  rewriting(decodeQuotedPrintable),
  rewriting(decodeOuterHtml),
  readOuterCsvCells,
  rewriting(rejoinWrappedJson),
  readRecords,
  readCsvCells,
  readEscapedStrings,
  readPercentEncoded,
  rewriting(decodeLineBreakMarks),
  rewriting(removeLinks),
  rewriting(decodeHtml),
  rewriting(decodeBareEscapes),
  rewriting(removeMarkdown),
  rewriting(splitJoinedOverlay),
  rewriting(joinConsoleCells),
];

/** Takes the outermost carrier off a text. Null where it is plain. */
export function removeOneCarrier(text: string, readInner: ReadInner): TextPart[] | null {
  for (const carrier of CARRIERS) {
    const parts = carrier(text, readInner);
    if (parts) return parts;
  }
  return null;
}
