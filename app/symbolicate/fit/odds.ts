import { comparePositions, type Position } from '../../base/position';

export interface WeighedFrame {
  readonly position: Position;
  /** The log-likelihood ratio of the frame's evidence: its code has not moved, against it has. */
  readonly weight: number;
}

/**
 * The probability that the frame after a moved frame has not moved. On the same line that takes a
 * second edit, while a new line resets the columns.
 */
const CHANCE_RUN_ENDS = { onSameLine: 0.1, onLaterLine: 0.5 };
/** A cap that keeps the sums finite. */
const MAX_ODDS = 1e100;

/**
 * The log odds that every frame is at the code that crashed, against some having moved.
 *
 * Frames do not move independently: an edit moves the code after it, and not the code before it. So
 * the alternative hypothesis is that one run of consecutive frames, in file order, has moved. As a
 * result, a frame that fits is evidence for the frames before it in the file, but hardly for those
 * after it.
 */
export function logOddsOfNoMove(frames: readonly WeighedFrame[]): number {
  const inOrder = frames.toSorted((a, b) => comparePositions(a.position, b.position));
  const chanceOfEdit = 1 / frames.length;
  // Prior times likelihood ratio, summed over every possible run of moved frames. `open` covers the
  // runs that include the current frame, and `ended` those that stopped before it.
  let open = 0;
  let ended = 0;
  let previousLine: number | undefined;
  for (const { position, weight } of inOrder) {
    const isSameLine = position.line === previousLine;
    previousLine = position.line;
    ended += open * (isSameLine ? CHANCE_RUN_ENDS.onSameLine : CHANCE_RUN_ENDS.onLaterLine);
    open = Math.min((open + chanceOfEdit) * Math.exp(-weight), MAX_ODDS);
  }
  return -Math.log(open + ended);
}
