import type { Correction } from '../../api/report';
import { comparePositions, type Position, START, subtractOffset } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { describeShift } from '../../base/wording/shift';
import { observeTokens, TOKEN_REACH } from './checks/in-bundle';
import { type EvidenceSource, weightTableOf } from './evidence-source';
import { expectationOf, type FrameInTrace } from './expectation';
import { computeFit, type Fit, isWeakFit } from './fit';
import type { Interpretation } from './interpretation';
import { weightOf } from './weights';

/** The largest shifts that are tried, and the most frames that they are tried on. */
const MAX_LINES = 50;
const MAX_COLUMNS = 1000;
const MAX_FRAMES = 12;
/** Thousands of shifts are tried, so the best must score far higher than one could by chance. */
const MIN_SHIFT_SCORE = 13;
/** Another column base must reach this score, and beat the uncorrected score by this gain. */
const CONVINCING_COLUMN_BASE = { score: 4, gain: 7 };
/** A shift is rejected if any frame has a lower weight than this. */
const MIN_FRAME_WEIGHT = -2.5;

type PositionChange = Pick<Correction, 'kind' | 'by'>;

const COLUMN_BASES: readonly Correction[] = [
  {
    kind: 'column-base',
    by: { line: 0, column: -1 },
    text: 'The frames match if the report counts columns from 0.',
  },
  {
    kind: 'column-base',
    by: { line: 0, column: 1 },
    text: 'The frames match if the report counts columns from 2, having added 1 twice.',
  },
];

export function applyCorrection(position: Position, { kind, by }: PositionChange): Position {
  const moved =
    kind === 'column-base'
      ? { ...position, column: position.column - by.column }
      : subtractOffset(position, by);
  return { line: Math.max(moved.line, 0), column: Math.max(moved.column, 0) };
}

function findColumnBase(
  source: EvidenceSource,
  frames: readonly FrameInTrace[],
  interpretation: Interpretation,
): Correction | undefined {
  const { score, gain } = CONVINCING_COLUMN_BASE;
  const minScore = Math.max(score, computeFit(source, frames, interpretation).score + gain);
  return COLUMN_BASES.find((base) => {
    const fit = computeFit(source, frames, interpretation, (position) =>
      applyCorrection(position, base),
    );
    return !fit.isPoor && fit.score >= minScore;
  });
}

function* shifts(): Generator<Position> {
  for (let step = 1; step <= MAX_COLUMNS; step++) {
    for (const sign of [1, -1]) {
      if (step <= MAX_LINES) yield { line: sign * step, column: 0 };
      yield { line: 0, column: sign * step };
    }
  }
}

function findShift(
  source: EvidenceSource,
  bundle: GeneratedText,
  frames: readonly FrameInTrace[],
  interpretation: Interpretation,
): Correction | null {
  const table = weightTableOf(source, interpretation);
  const placed = frames.map((item) => ({
    expected: expectationOf(interpretation.engine, item),
    position: source.positionOf(item.frame, interpretation),
  }));
  // Frames that a shift does not move must fit too, but add nothing to its score.
  const scoreOf = (by: Position): number => {
    let score = 0;
    for (const { expected, position } of placed) {
      const moved = subtractOffset(position, by);
      const peek = bundle.peek(moved, TOKEN_REACH);
      const weight = weightOf(table, observeTokens(interpretation.engine, expected, peek));
      if (weight < MIN_FRAME_WEIGHT) return 0;
      if (comparePositions(moved, position) !== 0) score += weight;
    }
    return score;
  };
  let best = { by: START, score: 0 };
  for (const by of shifts()) {
    const score = scoreOf(by);
    if (score > best.score) best = { by, score };
  }
  if (best.score < MIN_SHIFT_SCORE) return null;
  const text = `The frames match if the code that crashed was ${describeShift(best.by)} than in this build, as happens when code is wrapped, or edited near the top of the file.`;
  return { kind: 'shift', by: best.by, text };
}

/** A constant change to every position that would make a weakly fitting trace fit. */
export function findCorrection(
  source: EvidenceSource,
  bundle: GeneratedText | null,
  allFrames: readonly FrameInTrace[],
  fit: Fit,
): Correction | null {
  const { interpretation, isPoor } = fit;
  if (!interpretation || !isWeakFit(fit) || source.kind === 'wasm') return null;
  const frames = allFrames.slice(0, MAX_FRAMES);
  // Without a bundle, each shift would mean parsing sources. A single frame always fits some shift
  // by chance.
  const mayShift = bundle && source.kind === 'bundle' && isPoor && frames.length > 1;
  return (
    findColumnBase(source, frames, interpretation) ??
    (mayShift ? findShift(source, bundle, frames, interpretation) : null)
  );
}
