import type { Correction } from '../api/report';
import { positionIn } from '../lookup/follow-frame';
import type { Stage } from '../lookup/stage';
import type { SourceParser } from '../naming/source-parser';
import { comparePositions, type Position, START, subtractOffset } from '../position';
import { describeShift } from '../present/shift';
import type { GeneratedText } from '../text/peek';
import { tokenWeight } from './bundle-evidence';
import type { Clue } from './clue';
import type { Fit } from './fit';
import { mapWeights } from './map-evidence';

const MOST_LINES = 50;
const MOST_COLUMNS = 1000;
const MOST_CLUES = 12;
/** Thousands of shifts are tried, so one must fit far better than luck would. */
const CONVINCING_SHIFT = 11;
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
  stage: Stage,
  parser: SourceParser,
  clues: readonly Clue[],
): Correction | undefined {
  const bundle = stage.text();
  const score = (move: Move): number => {
    const place = ({ frame }: Clue): Position => applyCorrection(positionIn(stage, frame), move);
    const weights = bundle
      ? clues.map((clue) => tokenWeight(bundle, clue, place(clue)))
      : mapWeights(stage, parser, clues, place);
    return weights.reduce((sum, weight) => sum + weight, 0);
  };
  const least = Math.max(
    CONVINCING_COLUMN_BASE.score,
    score({ kind: 'shift', by: START }) + CONVINCING_COLUMN_BASE.gain,
  );
  return COLUMN_BASES.find((base) => score(base) >= least);
}

function* shifts(): Generator<Position> {
  for (let step = 1; step <= MOST_COLUMNS; step++) {
    for (const sign of [1, -1]) {
      if (step <= MOST_LINES) yield { line: sign * step, column: 0 };
      yield { line: 0, column: sign * step };
    }
  }
}

/** Frames that a shift leaves in place must fit too, but say nothing in its favour. */
function scoreShift(
  bundle: GeneratedText,
  placed: ReadonlyArray<[Clue, Position]>,
  by: Position,
): number {
  let score = 0;
  for (const [clue, position] of placed) {
    const moved = subtractOffset(position, by);
    const weight = tokenWeight(bundle, clue, moved);
    if (weight < MISFIT) return 0;
    if (comparePositions(moved, position) !== 0) score += weight;
  }
  return score;
}

function findShift(stage: Stage, bundle: GeneratedText, clues: readonly Clue[]): Correction | null {
  const placed = clues.map((clue): [Clue, Position] => [clue, positionIn(stage, clue.frame)]);
  let best = { by: START, score: 0 };
  for (const by of shifts()) {
    const score = scoreShift(bundle, placed, by);
    if (score > best.score) best = { by, score };
  }
  if (best.score < CONVINCING_SHIFT) return null;
  const text = `The frames fit if the code that crashed stood ${describeShift(best.by)} than in this build, as it would behind a wrapper, or after an edit near its top.`;
  return { kind: 'shift', by: best.by, text };
}

/** A constant change to every position that would make a weakly fitting trace fit. */
export function findCorrection(
  stage: Stage,
  parser: SourceParser,
  allClues: readonly Clue[],
  fit: Fit,
): Correction | null {
  const fitsWell = !fit.isPoor && fit.score >= fit.frames;
  if (fitsWell) return null;
  const clues = allClues.slice(0, MOST_CLUES);
  const bundle = stage.text();
  // Without a bundle, each try would mean parsing sources.
  return (
    findColumnBase(stage, parser, clues) ??
    (bundle && fit.isPoor ? findShift(stage, bundle, clues) : null)
  );
}
