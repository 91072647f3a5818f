import type { RawTrace } from '../../reports/raw-trace';
import { type Encode, type FindPrinted, finderFor } from './find-printed';

/** Where a frame stands in a block of a log, and the line that it is on, with that line's end. */
export interface Spot {
  readonly start: number;
  readonly end: number;
  readonly lineStart: number;
  readonly lineEnd: number;
}

/** Between two frames of a trace there may be a log's prefix, or the fields of a whole record. */
const MAX_GAP = 16_384;
/** Less text than this before a trace cannot hold the record of another. */
const NEAR = 150;

/** Gives the line around each spot. Spots come in order, and a long line may hold thousands. */
function onLines(block: string, found: readonly [number, number][]): Spot[] {
  let [lineStart, lineEnd] = [0, 0];
  return found.map(([start, end]) => {
    if (start >= lineEnd) {
      lineStart = block.lastIndexOf('\n', start) + 1;
      lineEnd = block.indexOf('\n', end) + 1 || block.length;
    }
    return { start, end, lineStart, lineEnd };
  });
}

function locate(
  find: FindPrinted,
  { message, frames }: RawTrace,
  from: number,
): Array<[number, number]> | null {
  const found: Array<[number, number]> = [];
  // A message may quote the frame below it.
  const quotes = frames[0] && message.includes(frames[0].text);
  let at = (quotes && find(message.slice(message.lastIndexOf('\n') + 1), from)?.[1]) || from;
  for (const { text } of frames) {
    const place = find(text, at);
    if (!place || (found.length > 0 && place[0] - at > MAX_GAP)) return null;
    found.push(place);
    at = place[1];
  }
  return found;
}

/**
 * Finds each trace's frames in the text that they were read from. A trace gets null where they are
 * not there as text, as when a record gives the file, line and column in fields of their own.
 */
export function findSpots(
  block: string,
  traces: readonly RawTrace[],
  encode: Encode,
): Array<Spot[] | null> {
  const find = finderFor(block, encode);
  let from = 0;
  return traces.map((trace, index) => {
    const found = locate(find, trace, from);
    const start = found?.[0]?.[0];
    if (!found || start === undefined) return null;
    // What lies beyond the next trace is the text of a later one that is alike.
    const next = traces[index + 1];
    const nextEnd = next && start - from > NEAR ? locate(find, next, from)?.at(-1)?.[1] : undefined;
    if (nextEnd !== undefined && nextEnd <= start) return null;
    from = found.at(-1)?.[1] ?? from;
    return onLines(block, found);
  });
}
