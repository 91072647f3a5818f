import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { attempt } from '../../base/failure';
import { comparePositions, type Position } from '../../base/position';
import { memoBy } from '../../base/support/lazy';
import { hasPosition } from '../../reports/frame-position';
import { type EvidenceSource, evidenceSourceOf, tableOf } from './evidence-source';
import { comesAfter, expectationOf, type FrameInTrace } from './expectation';
import { oddsOfNoMove, type WeighedFrame } from './odds';
import { type Reading, readingsOf } from './reading';
import { messageKey } from './trace-key';
import { weightOf } from './weights';

/** Logarithms of the odds that no frame's code has moved. */
const ODDS = { veryPoor: -10, slight: 1, convincing: 4 };
/** At each, at most about 1% of the training libraries' frames are doubted in their own build. */
const POOR_ODDS = { bundle: -1, map: -1.5, mapWithNoSources: -3 };
/** A frame with a lower weight counts as a misfit. */
const MISFIT = -1;

/** How well the frames of one file agree with one build. */
export interface Fit {
  /** The sum of the frames' weights, by which builds are compared. */
  readonly score: number;
  readonly odds: number;
  readonly frames: number;
  readonly fitting: number;
  /** The frames speak against the build. */
  readonly isPoor: boolean;
  /** They do so plainly enough to outweigh a debug ID. */
  readonly isVeryPoor: boolean;
  /** They leave no real doubt. A fit may be neither. */
  readonly isConvincing: boolean;
  readonly checkedAgainst: EvidenceSource['kind'] | null;
  /** The one under which they fit best. Null where there is no evidence. */
  readonly reading: Reading | null;
}

const NO_EVIDENCE: Fit = {
  score: 0,
  odds: 0,
  frames: 0,
  fitting: 0,
  isPoor: false,
  isVeryPoor: false,
  isConvincing: false,
  checkedAgainst: null,
  reading: null,
};

const knownWeights = memoBy<EvidenceSource, number>();

/** All of a frame and its trace that the checks look at, whichever engine printed it. */
function contextOf(source: EvidenceSource, { frame, trace, index }: FrameInTrace): string {
  const above = trace.frames[index - 1];
  const own = `${trace.relation} ${frame.isAsync} ${frame.isEval} ${frame.followsGap}`;
  // A map is also asked which function the frame above is in.
  if (source.kind !== 'bundle') return `${own} ${frame.text} ${above?.text ?? messageKey(trace)}`;
  const callee = above
    ? `${above.function} ${above.isEval} ${hasPosition(above)} ${comesAfter(frame, above)}`
    : messageKey(trace);
  return `${own} ${frame.function} ${callee}`;
}

function weigh(source: EvidenceSource, item: FrameInTrace, reading: Reading, at: Position): number {
  // Engines give a file's first position to code that has none of its own.
  if (at.line === 0 && at.column === 0) return 0;
  const { engine, isByStatement } = reading;
  const key = `${engine.name} ${isByStatement} ${at.line}:${at.column}`;
  return knownWeights(source, `${key} ${contextOf(source, item)}`, () =>
    weightOf(
      tableOf(source, reading),
      source.observe(item, reading, expectationOf(reading.engine, item), at),
    ),
  );
}

function isPoor(source: EvidenceSource, frames: readonly WeighedFrame[], odds: number): boolean {
  if (source.kind === 'bundle') return odds <= POOR_ODDS.bundle;
  if (odds <= POOR_ODDS.mapWithNoSources) return true;
  return odds <= POOR_ODDS.map && frames.some(({ position }) => source.hasCodeAt(position));
}

/** `move` changes each position first, to try a correction. */
export function fitUnder(
  source: EvidenceSource,
  frames: readonly FrameInTrace[],
  reading: Reading,
  move = (position: Position): Position => position,
): Fit {
  const weighed = frames.map((item): WeighedFrame => {
    const position = move(source.positionOf(item.frame, reading));
    return { position, weight: weigh(source, item, reading, position) };
  });
  const odds = oddsOfNoMove(weighed) + reading.prior;
  return {
    score: weighed.reduce((sum, { weight }) => sum + weight, reading.prior),
    odds,
    frames: frames.length,
    fitting: weighed.filter(({ weight }) => weight >= MISFIT).length,
    isPoor: isPoor(source, weighed, odds),
    isVeryPoor: odds <= ODDS.veryPoor,
    isConvincing: odds >= ODDS.convincing,
    checkedAgainst: source.kind,
    reading,
  };
}

/** Whether it is worth asking if the positions were meant another way. */
export function leavesRoomForError({ odds }: Fit): boolean {
  return odds <= ODDS.slight;
}

function bestFit(source: EvidenceSource, frames: readonly [FrameInTrace, ...FrameInTrace[]]): Fit {
  const { usual, quick, rare } = readingsOf(frames[0].trace);
  let best = usual
    .map((reading) => fitUnder(source, frames, reading))
    .reduce((a, b) => (b.odds > a.odds ? b : a));
  if (source.kind === 'bytecode' || source.kind === 'wasm') return best;

  const movesAFrame = (reading: Reading): boolean =>
    frames.some(({ frame }) => {
      const [own, plain] = [source.positionOf(frame, reading), source.positionOf(frame, usual[0])];
      return comparePositions(own, plain) !== 0;
    });
  const consider = (reading: Reading): void => {
    if (reading.habit && !movesAFrame(reading)) return;
    const fit = fitUnder(source, frames, reading);
    // An unusual reading must have evidence of its own, or it would excuse any wrong build.
    if (fit.odds > Math.max(best.odds, 0)) best = fit;
  };
  quick.forEach(consider);
  if (leavesRoomForError(best)) rare.forEach(consider);
  return best;
}

/** A build whose files turn out to be damaged gives no evidence. It says why once it is used. */
export function fitOf(reader: BuildReader, build: Build, frames: readonly FrameInTrace[]): Fit {
  const [first, ...rest] = frames;
  const fit = attempt(() => {
    const source = first && evidenceSourceOf(reader, build, frames);
    return source ? bestFit(source, [first, ...rest]) : NO_EVIDENCE;
  });
  return fit.ok ? fit.value : NO_EVIDENCE;
}
