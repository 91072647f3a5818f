import type { RawTrace } from '../../reports/raw-trace';
import { type Encode, type FindPrinted, finderFor } from './find-printed';

/** The offsets of a frame in a block of a log. */
export type FrameSpan = readonly [start: number, end: number];

/** The offsets of a frame, and of its line, including the line ending. */
export interface FrameLocation {
  readonly start: number;
  readonly end: number;
  readonly lineStart: number;
  readonly lineEnd: number;
}

/**
 * The most text between two frames of one trace, which may be a log prefix or the fields of a whole
 * record.
 */
const MAX_GAP = 16_384;
/** A gap shorter than this before a trace is too short to contain another trace's record. */
const MIN_RECORD_LENGTH = 150;

/**
 * Adds each frame's line. Frames come in order, and one line may hold thousands, so its bounds are
 * reused.
 */
export function withLineBounds(block: string, found: readonly FrameSpan[]): FrameLocation[] {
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
): FrameSpan[] | null {
  const found: FrameSpan[] = [];
  // A message may quote the first frame, so start searching after the message.
  const quotesFirstFrame = frames[0] && message.includes(frames[0].text);
  const messageEnd = quotesFirstFrame
    ? find(message.slice(message.lastIndexOf('\n') + 1), from)?.[1]
    : undefined;
  let at = messageEnd || from;
  for (const { text } of frames) {
    const place = find(text, at);
    if (!place || (found.length > 0 && place[0] - at > MAX_GAP)) return null;
    found.push(place);
    at = place[1];
  }
  return found;
}

/**
 * Finds each trace's frames in the text that they were parsed from. A trace gets null if its frames
 * are not there as text, as when a record has the file, line and column in separate fields.
 */
export function locateFrames(
  block: string,
  traces: readonly RawTrace[],
  encode: Encode,
): Array<FrameSpan[] | null> {
  const find = finderFor(block, encode);
  let from = 0;
  return traces.map((trace, index) => {
    const found = locate(find, trace, from);
    const start = found?.[0]?.[0];
    if (!found || start === undefined) return null;
    // If the next trace ends before this match, the match belongs to a later trace with the same
    // text.
    const next = traces[index + 1];
    const nextEnd =
      next && start - from > MIN_RECORD_LENGTH ? locate(find, next, from)?.at(-1)?.[1] : undefined;
    if (nextEnd !== undefined && nextEnd <= start) return null;
    from = found.at(-1)?.[1] ?? from;
    return found;
  });
}
