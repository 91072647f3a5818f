import type { Correction } from '../api/report';
import type { Stage } from '../lookup/stage';
import type { SourceParser } from '../naming/source-parser';
import { type Position, subtractOffset } from '../position';
import { plural } from '../present/quantities';
import { describeShift } from '../present/shift';
import { isInsideWord } from '../text/tokens';
import { alignmentOf } from '../validate/alignment';
import { tokenWeight } from './bundle-evidence';
import type { Clue } from './clue';
import { positionIn } from './fit';
import { mapWeights } from './map-evidence';

const MOST_LINES = 50;
const MOST_COLUMNS = 1000;
const MOST_CLUES = 12;
/** Thousands of shifts are tried, so one must fit far better than luck would. A column base is one of two. */
const CONVINCING = { shift: 11, columnBase: 5 };
const NEIGHBOURS = 24;

export function applyCorrection(position: Position, { kind, by }: Correction): Position {
  const moved =
    kind === 'column-base'
      ? { ...position, column: position.column - by.column }
      : subtractOffset(position, by);
  return { line: Math.max(moved.line, 0), column: Math.max(moved.column, 0) };
}

function shift(by: Position): Correction {
  const text = `Every frame fits if the code that crashed stood ${describeShift(by)} than in this build, as it would behind a wrapper, or in a release with an edit near its top.`;
  return { kind: 'shift', by, text };
}

function columnBase(column: 1 | -1): Correction {
  const counts = column < 0 ? 'counts columns from 0' : `has added ${plural(1, 'column')} twice`;
  return {
    kind: 'column-base',
    by: { line: 0, column },
    text: `Every frame fits if the report ${counts}.`,
  };
}

function* shifts(): Generator<Position> {
  for (let step = 1; step <= MOST_COLUMNS; step++) {
    for (const sign of [1, -1]) {
      if (step <= MOST_LINES) yield { line: sign * step, column: 0 };
      yield { line: 0, column: sign * step };
    }
  }
}

/** A constant change to every position that would make a poorly fitting trace fit. */
export function findCorrection(
  stage: Stage,
  parser: SourceParser,
  allClues: readonly Clue[],
): Correction | null {
  const clues = allClues.slice(0, MOST_CLUES);
  const positions = new Map(clues.map((clue) => [clue, positionIn(stage, clue.frame)]));
  const bundle = stage.text();
  const score = (correction: Pick<Correction, 'kind' | 'by'>): number => {
    const place = (clue: Clue): Position =>
      applyCorrection(positions.get(clue) ?? correction.by, { ...correction, text: '' });
    if (!bundle)
      return mapWeights(stage, parser, clues, place).reduce((sum, weight) => sum + weight, 0);
    let sum = 0;
    for (const clue of clues) {
      const weight = tokenWeight(bundle, clue, place(clue));
      if (weight < -2.5) return 0;
      sum += weight;
    }
    return sum;
  };

  const base = [columnBase(-1), columnBase(1)].find((each) => score(each) >= CONVINCING.columnBase);
  // Without a bundle, each try would mean parsing sources.
  if (base || !bundle) return base ?? null;
  let best: { by: Position; score: number } | null = null;
  for (const by of shifts()) {
    const found = score({ kind: 'shift', by });
    if (found >= CONVINCING.shift && found > (best?.score ?? 0)) best = { by, score: found };
  }
  return best && shift(best.by);
}

/** Whether the mappings around some positions miss the bundle's tokens often enough to look closer. */
function looksMisaligned(stage: Stage, positions: readonly Position[]): boolean {
  const bundle = stage.text();
  const landings = positions.slice(0, MOST_CLUES).flatMap((position) => {
    const near: boolean[] = [];
    for (const { start } of stage.map.mappingsFrom({
      line: position.line,
      column: Math.max(position.column - 40, 0),
    })) {
      const peek = bundle?.peek(start, 1);
      if (
        near.push(peek ? !isInsideWord(peek.before + peek.after, peek.before.length) : false) >=
        NEIGHBOURS
      )
        break;
    }
    return near.length > 0 ? near : [false];
  });
  return bundle !== null && landings.filter((lands) => !lands).length > landings.length / 10;
}

export type MapMismatch = { readonly correction: Correction | null };

/** A trace can fit a bundle whose map does not. Null where the two agree. */
export function findMapMismatch(stage: Stage, clues: readonly Clue[]): MapMismatch | null {
  if (
    !looksMisaligned(
      stage,
      clues.map(({ frame }) => positionIn(stage, frame)),
    )
  )
    return null;
  const alignment = alignmentOf(stage);
  if (alignment.kind === 'foreign') return { correction: null };
  if (alignment.kind !== 'shifted') return null;
  const by = alignment.origin;
  const text = `The code in the bundle stands ${describeShift(by)} than its map says, as when a banner is added after the build.`;
  return { correction: { kind: 'shift', by, text } };
}
