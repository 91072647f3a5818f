import type { Position } from '../../../base/position';
import type { TextFile } from '../../../base/text/text-file';

// A large file is shown a few pages at a time. A page always starts and ends at the same offsets,
// so its rows do not shift during scrolling.

const PAGE_LENGTH = 24_000;
const PAGES_EACH_SIDE = 2;
const MAX_UNPAGED_LENGTH = 160_000;
/** A page's start may move this far forward, to reach a line or statement boundary. */
const MAX_START_SHIFT = PAGE_LENGTH / 3;
const MAX_UNMINIFIED_LINE_LENGTH = 200;

/** The start of the first token at or after a position, according to the map. */
export type NextTokenStart = (position: Position) => Position | null;

const STRING_OR_PUNCTUATION = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|[()[\]{};]/g;

/**
 * The end of the least deeply nested statement. Pretty-printing restarts its indentation on each
 * page, so this is the best place to start one.
 */
function shallowestBreak(code: string): number {
  let depth = 0;
  let best = { depth: Number.POSITIVE_INFINITY, offset: 0 };
  for (const { 0: token, index } of code.matchAll(STRING_OR_PUNCTUATION)) {
    if ('([{'.includes(token)) depth++;
    if (')]}'.includes(token)) depth--;
    const endsStatement =
      token === ';' || (token === '}' && /[a-z.#@]/i.test(code[index + 1] ?? ''));
    if (endsStatement && depth < best.depth) best = { depth, offset: index + 1 };
  }
  return best.offset;
}

/** The offset of the first token from `offset` on, if that is before `limit`. */
export function snapToToken(
  file: TextFile,
  offset: number,
  limit: number,
  nextToken: NextTokenStart,
): number {
  const token = nextToken(file.positionOf(offset));
  const snapped = token ? file.offsetOf(token) : limit;
  const at = offset <= snapped && snapped < limit ? snapped : offset;
  // Never cut a surrogate pair or a CRLF in two.
  const splitsPair =
    /[\uDC00-\uDFFF]/.test(file.text[at] ?? '') || file.text.startsWith('\r\n', at - 1);
  return splitsPair ? at + 1 : at;
}

function pageStart(file: TextFile, page: number, nextToken: NextTokenStart): number {
  const nominal = page * PAGE_LENGTH;
  if (nominal <= 0) return 0;
  const limit = nominal + MAX_START_SHIFT;
  if (limit >= file.text.length) return file.text.length;

  const lines = file.positionOf(limit).line - file.positionOf(nominal).line;
  if (lines > MAX_START_SHIFT / MAX_UNMINIFIED_LINE_LENGTH) {
    // Prefer an unindented line. It is rarely inside a comment or string, where starting a page
    // would break the syntax colouring.
    const unindented = file.text.slice(nominal, limit).search(/(?<=\n)[a-z_$/@.#]/i);
    if (unindented !== -1) return nominal + unindented;
    return file.offsetOf({ line: file.positionOf(nominal).line + 1, column: 0 });
  }
  const token = snapToToken(file, nominal, limit, nextToken);
  const statement = token + shallowestBreak(file.text.slice(token, limit));
  return snapToToken(file, statement, limit, nextToken);
}

/** The start offsets of the pages around `offset`, followed by the end of the last page. */
export function pagesAround(file: TextFile, offset: number, nextToken: NextTokenStart): number[] {
  if (file.text.length <= MAX_UNPAGED_LENGTH) return [0, file.text.length];
  const first = Math.floor(offset / PAGE_LENGTH) - PAGES_EACH_SIDE;
  const starts = Array.from({ length: 2 * PAGES_EACH_SIDE + 2 }, (_, index) =>
    pageStart(file, first + index, nextToken),
  );
  return [...new Set(starts)];
}
