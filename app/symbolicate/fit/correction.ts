import type { Correction } from '../../api/report';
import { comparePositions, type Position, START, subtractOffset } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { describeShift } from '../../base/wording/shift';
import { observeTokens, TOKEN_REACH } from './checks/in-bundle';
import { type EvidenceSource, tableOf } from './evidence-source';
import { expectationOf, type FrameInTrace } from './expectation';
import { type Fit, fitUnder, leavesRoomForError } from './fit';
import type { Reading } from './reading';
import { weightOf } from './weights';

const MAX_LINES = 50;
const MAX_COLUMNS = 1000;
const MAX_FRAMES = 12;
/** Thousands of shifts are tried, so one must fit far better than luck would. */
const CONVINCING_SHIFT = 13;
const CONVINCING_COLUMN_BASE = { score: 4, gain: 7 };
/** One frame that fits worse than this rules a shift out. */
const MISFIT = -2.5;

type Move = Pick<Correction, 'kind' | 'by'>;

const COLUMN_BASES: readonly Correction[] = [
  {
    kind: 'column-base',
    by: { line: 0, column: -1 },
    text: 'The frames fit if the report counts columns from 0.',
  },
  {
    kind: 'column-base',
    by: { line: 0, column: 1 },
    text: 'The frames fit if the report counts columns from 2, having added 1 twice.',
  },
];

export function applyCorrection(position: Position, { kind, by }: Move): Position {
  const moved =
    kind === 'column-base'
      ? { ...position, column: position.column - by.column }
      : subtractOffset(position, by);
  return { line: Math.max(moved.line, 0), column: Math.max(moved.column, 0) };
}

function findColumnBase(
  source: EvidenceSource,
  frames: readonly FrameInTrace[],
  reading: Reading,
): Correction | undefined {
  const { score, gain } = CONVINCING_COLUMN_BASE;
  const least = Math.max(score, fitUnder(source, frames, reading).score + gain);
  return COLUMN_BASES.find((base) => {
    const fit = fitUnder(source, frames, reading, (position) => applyCorrection(position, base));
    return !fit.isPoor && fit.score >= least;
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
  reading: Reading,
): Correction | null {
  const table = tableOf(source, reading);
  const placed = frames.map((item) => ({
    expected: expectationOf(reading.engine, item),
    position: source.positionOf(item.frame, reading),
  }));
  // Frames that a shift leaves in place must fit too, but say nothing in its favour.
  const scoreOf = (by: Position): number => {
    let score = 0;
    for (const { expected, position } of placed) {
      const moved = subtractOffset(position, by);
      const peek = bundle.peek(moved, TOKEN_REACH);
      const weight = weightOf(table, observeTokens(reading.engine, expected, peek));
      if (weight < MISFIT) return 0;
      if (comparePositions(moved, position) !== 0) score += weight;
    }
    return score;
  };
  let best = { by: START, score: 0 };
  for (const by of shifts()) {
    const score = scoreOf(by);
    if (score > best.score) best = { by, score };
  }
  if (best.score < CONVINCING_SHIFT) return null;
  const text = `The frames fit if the code that crashed stood ${describeShift(best.by)} than in this build, as it would behind a wrapper, or after an edit near its top.`;
  return { kind: 'shift', by: best.by, text };
}

/** A constant change to every position that would make a weakly fitting trace fit. */
export function findCorrection(
  source: EvidenceSource,
  bundle: GeneratedText | null,
  allFrames: readonly FrameInTrace[],
  fit: Fit,
): Correction | null {
  const { reading, isPoor } = fit;
  if (!reading || !leavesRoomForError(fit) || source.kind === 'wasm') return null;
  const frames = allFrames.slice(0, MAX_FRAMES);
  // Without a bundle, each shift would mean parsing sources. One frame fits some shift by luck.
  const mayShift = bundle && source.kind === 'bundle' && isPoor && frames.length > 1;
  return (
    findColumnBase(source, frames, reading) ??
    (mayShift ? findShift(source, bundle, frames, reading) : null)
  );
}
