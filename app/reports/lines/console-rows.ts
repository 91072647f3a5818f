import { parseAtSignFrame } from '../frames/at-sign-frame';
import { parseRowLike } from '../frames/console-frame';
import { type Line, pieceOfLine, type RowAhead } from './line';

const MAX_ROW_LENGTH = 1000;
const MAX_ROWS_AHEAD = 3;
/** `at a.js:1` and `at (a.js:1:2)` also read as frames of V8's, and `12 a.js:1` as a numbered one. */
const AMBIGUOUS_ROW = /^(?:at|\d+) (?:\(|[^(]*$)/;

/** The frame above a line or, where it may be a trace's first, the next that reads one way only. */
function neighbourOf({ indent }: Line, above: Line | undefined, rowAhead: RowAhead): Line | null {
  if (above?.candidate && above.indent === indent) return above;
  for (let offset = 1; offset <= MAX_ROWS_AHEAD; offset++) {
    const below = rowAhead(offset);
    if (below.indent !== indent || (!below.candidate && !/:\d/.test(below.content))) break;
    if (below.candidate && !AMBIGUOUS_ROW.test(below.content)) return below;
  }
  return null;
}

/** `total https://shop.test/app.js:1`, or the same with `@` for the space. */
const ROW_WITH_NO_COLUMN = /^\S*[ @]\w+:\/\/\S+:\d+$/;

/** Firefox's last row, with the place of the whole entry after it: `t https://a.test/a.js:1 a.js:1:44`. */
export function splitEntryPlace(line: Line): Line[] | null {
  if (!/:\d+:\d+$/.test(line.content.slice(-24))) return null;
  const space = line.content.lastIndexOf(' ');
  const [row, place] = [line.content.slice(0, space), line.content.slice(space + 1)];
  if (row.length > MAX_ROW_LENGTH || !ROW_WITH_NO_COLUMN.test(row)) return null;
  const candidate = row.includes(' ')
    ? parseRowLike(row, 'name-then-place')
    : parseAtSignFrame(row);
  const raw = line.prefix + line.indent + row;
  return candidate && [{ ...line, raw, content: row, candidate }, pieceOfLine(place)];
}

/** `total @ app.js:1` and `t app.js:1`. */
const SIGN_OR_MINIFIED_NAME = /\s@\s|^\w{1,2} /;

/** A row that only its neighbours show to be a frame of a console, or to have a name. */
export function asConsoleRow(line: Line, above: Line | undefined, rowAhead: RowAhead): Line | null {
  const { candidate, content, indent } = line;
  if (candidate?.frame.function || candidate?.style === 'chrome-console') return null;
  if (content.length > MAX_ROW_LENGTH || !/:\d+\)?$/.test(content.slice(-12))) return null;
  // With no indentation, only an `@` or a minified name tells a row from prose.
  if (indent === '' && !SIGN_OR_MINIFIED_NAME.test(content)) return null;
  const style = neighbourOf(line, above, rowAhead)?.candidate?.style;
  const row = style ? parseRowLike(content, style) : null;
  return row && { ...line, candidate: row };
}
