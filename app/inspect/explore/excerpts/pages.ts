import type { Position } from '../../../base/position';
import type { TextFile } from '../../../base/text/text-file';

// A large file is shown a few pages at a time. A page starts and ends at the same offsets however
// it is reached, so its rows do not shift while the view slides over them.

const PAGE_LENGTH = 24_000;
const PAGES_EACH_SIDE = 2;
const SHOWN_WHOLE = 160_000;
/** A page may start this far after its nominal start, to start at a better place. */
const LEEWAY = PAGE_LENGTH / 3;
const MAX_WRITTEN_LINE_LENGTH = 200;

/** The start of the first token at or after a position, where a map tells of one. */
export type NextTokenStart = (position: Position) => Position | null;

const STRING_OR_PUNCTUATION = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|[()[\]{};]/g;

/** The end of the outermost statement in some code, so that indenting can start afresh there. */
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
  const splitsPair =
    /[\uDC00-\uDFFF]/.test(file.text[at] ?? '') || file.text.startsWith('\r\n', at - 1);
  return splitsPair ? at + 1 : at;
}

function pageStart(file: TextFile, page: number, nextToken: NextTokenStart): number {
  const nominal = page * PAGE_LENGTH;
  if (nominal <= 0) return 0;
  const limit = nominal + LEEWAY;
  if (limit >= file.text.length) return file.text.length;

  const lines = file.positionOf(limit).line - file.positionOf(nominal).line;
  if (lines > LEEWAY / MAX_WRITTEN_LINE_LENGTH) {
    // A line with no indent is seldom inside a comment or string, which would spoil the colours.
    const unindented = file.text.slice(nominal, limit).search(/(?<=\n)[a-z_$/@.#]/i);
    if (unindented !== -1) return nominal + unindented;
    return file.offsetOf({ line: file.positionOf(nominal).line + 1, column: 0 });
  }
  const token = snapToToken(file, nominal, limit, nextToken);
  const statement = token + shallowestBreak(file.text.slice(token, limit));
  return snapToToken(file, statement, limit, nextToken);
}

/** The offsets at which the pages around an offset start, and then the end of the last. */
export function pagesAround(file: TextFile, offset: number, nextToken: NextTokenStart): number[] {
  if (file.text.length <= SHOWN_WHOLE) return [0, file.text.length];
  const first = Math.floor(offset / PAGE_LENGTH) - PAGES_EACH_SIDE;
  const starts = Array.from({ length: 2 * PAGES_EACH_SIDE + 2 }, (_, index) =>
    pageStart(file, first + index, nextToken),
  );
  return [...new Set(starts)];
}
