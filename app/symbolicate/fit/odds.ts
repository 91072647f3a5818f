import { comparePositions, type Position } from '../../base/position';

export interface WeighedFrame {
  readonly position: Position;
  /** The logarithm of how much likelier the frame's evidence is if its code has not moved. */
  readonly weight: number;
}

/** The chance that code is back in its place after a moved frame: by a second edit, or on a new line. */
const RETURNS = { onSameLine: 0.1, onLaterLine: 0.5 };
/** No one frame decides more than this, so that the sums stay finite. */
const MAX_ODDS = 1e100;

/**
 * The logarithm of the odds that all frames stand at the code that crashed, against some having
 * moved. An edit moves the code that follows it, and not the code before it. So frames that fit
 * vouch for earlier ones, and say little of a later one.
 */
export function oddsOfNoMove(frames: readonly WeighedFrame[]): number {
  const inOrder = frames.toSorted((a, b) => comparePositions(a.position, b.position));
  const chanceOfEdit = 1 / frames.length;
  // Summed over every stretch of frames that could have moved: those still open, and those ended.
  let open = 0;
  let ended = 0;
  for (const [index, { position, weight }] of inOrder.entries()) {
    const isSameLine = position.line === inOrder[index - 1]?.position.line;
    ended += open * (isSameLine ? RETURNS.onSameLine : RETURNS.onLaterLine);
    open = Math.min((open + chanceOfEdit) * Math.exp(-weight), MAX_ODDS);
  }
  return -Math.log(open + ended);
}
