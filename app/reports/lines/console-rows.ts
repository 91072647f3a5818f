import { AT_SIGN_FORMATS } from '../frames/at-sign-formats';
import { isConsoleStyle, parseLikeNeighbours } from '../frames/console-formats';
import { parseWithFormats } from '../frames/frame-format';
import { LINE_AND_COLUMN, regex, SIMPLE_URL_START } from '../grammar';
import { type Line, type LineAhead, partOfLine } from './line';

// A browser's console shows a stack as a table, with one row for each frame.

const MAX_ROW_LENGTH = 1000;
const MAX_ROWS_AHEAD = 3;
/** The tests for a position look only at this many characters at the end of a line. */
const MAX_NUMBER_LENGTH = 12;
const MAX_POSITION_LENGTH = 2 * MAX_NUMBER_LENGTH;
/** A row for a function named `at` or `12`. It also parses as a V8 frame, or as a numbered one. */
const AMBIGUOUS_ROW = /^(?:at|\d+) (?:\(|[^(]*$)/;

/**
 * The frame whose style a line should have: the one above, or else the next unambiguous one below.
 */
function neighbourOf({ indent }: Line, above: Line | undefined, lineAhead: LineAhead): Line | null {
  if (above?.candidate && above.indent === indent) return above;
  for (let offset = 1; offset <= MAX_ROWS_AHEAD; offset++) {
    const below = lineAhead(offset);
    if (below.indent !== indent || (!below.candidate && !/:\d/.test(below.content))) break;
    if (below.candidate && !AMBIGUOUS_ROW.test(below.content)) return below;
  }
  return null;
}

/** `total https://shop.test/app.js:1`, or the same with `@` for the space. */
const ROW_WITH_NO_COLUMN = regex`^\S*[ @]${SIMPLE_URL_START}\S+:\d+$`;
const ENDS_IN_LINE_AND_COLUMN = regex`${LINE_AND_COLUMN}$`;

/**
 * A copy from Firefox may have the location of the whole console entry after the last row:
 * `t https://a.test/a.js:1 a.js:1:44`. Splits such a line in two.
 */
export function splitEntryLocation(line: Line): Line[] | null {
  if (!ENDS_IN_LINE_AND_COLUMN.test(line.content.slice(-MAX_POSITION_LENGTH))) return null;
  const space = line.content.lastIndexOf(' ');
  const [row, location] = [line.content.slice(0, space), line.content.slice(space + 1)];
  if (row.length > MAX_ROW_LENGTH || !ROW_WITH_NO_COLUMN.test(row)) return null;
  const candidate = row.includes(' ')
    ? parseLikeNeighbours(row, 'name-then-location')
    : parseWithFormats(AT_SIGN_FORMATS, row);
  const raw = line.prefix + line.indent + row;
  return candidate && [{ ...line, raw, content: row, candidate }, partOfLine(location)];
}

/** `total @ app.js:1` and `t app.js:1`. */
const AT_SIGN_OR_MINIFIED_NAME = /\s@\s|^\w{1,2} /;
const ENDS_IN_POSITION = /:\d+\)?$/;

/**
 * Parses a line again as a console's row, if it gave no named frame and its neighbours are rows.
 */
export function asConsoleRow(
  line: Line,
  above: Line | undefined,
  lineAhead: LineAhead,
): Line | null {
  const { candidate, content, indent } = line;
  if (candidate?.frame.function || candidate?.style === 'chrome-console') return null;
  // The most common case in a log: a frame with no name, in the middle of an ordinary stack.
  if (above?.candidate && above.indent === indent && !isConsoleStyle(above.candidate.style))
    return null;
  if (content.length > MAX_ROW_LENGTH || !ENDS_IN_POSITION.test(content.slice(-MAX_NUMBER_LENGTH)))
    return null;
  // With no indentation, only an `@` or a minified name tells a row from prose.
  if (indent === '' && !AT_SIGN_OR_MINIFIED_NAME.test(content)) return null;
  const style = neighbourOf(line, above, lineAhead)?.candidate?.style;
  const row = style ? parseLikeNeighbours(content, style) : null;
  return row && { ...line, candidate: row };
}
