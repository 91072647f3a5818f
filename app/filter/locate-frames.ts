import type { RawTrace } from '../report/raw-trace';

/** Where a frame stands in a block of a log, and the line that it is on, with that line's end. */
export interface Spot {
  readonly start: number;
  readonly end: number;
  readonly lineStart: number;
  readonly lineEnd: number;
}

/** Writes text as the block has it. */
export type Encode = (text: string) => string;

/** Between two frames of a trace there may be a log's prefix, or the fields of a whole record. */
const LONGEST_GAP = 16_384;

/** The first place that has all of `wanted`: `a.js:1:2` is not found in `a.js:1:23`. */
function findWhole(block: string, wanted: string, from: number): number {
  let start = block.indexOf(wanted, from);
  while (
    start !== -1 &&
    /\d\d/.test(block.slice(start + wanted.length - 1, start + wanted.length + 1))
  )
    start = block.indexOf(wanted, start + 1);
  return start;
}

/** Looks for a text as it is, and as a JSON string would have it. */
function find(block: string, text: string, from: number, encode: Encode): [number, number] | null {
  const escaped = /["\\]/.test(text) ? [JSON.stringify(text).slice(1, -1)] : [];
  const found = [text, ...escaped].map(encode).flatMap((wanted): [number, number][] => {
    const start = findWhole(block, wanted, from);
    return start === -1 ? [] : [[start, start + wanted.length]];
  });
  return found.sort(([a], [b]) => a - b)[0] ?? null;
}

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
  block: string,
  { message, frames }: RawTrace,
  from: number,
  encode: Encode,
): Spot[] | null {
  const found: [number, number][] = [];
  // A message may quote the frame below it.
  const quotes = frames[0] && message.includes(frames[0].text);
  let at =
    (quotes && find(block, message.slice(message.lastIndexOf('\n') + 1), from, encode)?.[1]) ||
    from;
  for (const { text } of frames) {
    const place = find(block, text, at, encode);
    if (!place || (found.length > 0 && place[0] - at > LONGEST_GAP)) return null;
    found.push(place);
    at = place[1];
  }
  return onLines(block, found);
}

/**
 * Finds each trace's frames in the text that they were read from. A trace gets null where they are
 * not there as text, as when a record gives the file, line and column in fields of their own.
 */
export function locateFrames(
  block: string,
  traces: readonly RawTrace[],
  encode: Encode,
): Array<Spot[] | null> {
  let from = 0;
  return traces.map((trace, index) => {
    const spots = locate(block, trace, from, encode);
    const start = spots?.[0]?.start ?? 0;
    // What lies beyond the next trace is the text of a later one that is alike.
    const next = traces[index + 1];
    const isFar = next && block.slice(from, start).includes(encode(next.frames[0]?.text ?? ''));
    const nextEnd = isFar ? locate(block, next, from, encode)?.at(-1)?.end : undefined;
    if (!spots || (nextEnd !== undefined && nextEnd <= start)) return null;
    from = spots.at(-1)?.end ?? from;
    return spots;
  });
}
