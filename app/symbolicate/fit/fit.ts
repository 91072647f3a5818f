import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { attempt } from '../../base/failure';
import { comparePositions, type Position } from '../../base/position';
import { getOrCompute, memoBy } from '../../base/support/lazy';
import { hasPosition } from '../../reports/frame-position';
import { type EvidenceSource, evidenceSourceOf, weightTableOf } from './evidence-source';
import { comesAfter, expectationOf, type FrameInTrace } from './expectation';
import { FrameCache } from './frame-cache';
import { type Interpretation, interpretationsOf } from './interpretation';
import { logOddsOfNoMove, type WeighedFrame } from './odds';
import { messageKey } from './trace-key';
import { weightOf } from './weights';

// Estimates whether a build is the one that crashed, from the code at the positions of the frames.
//
// The method is a likelihood ratio test with a naive Bayes model. For each frame it compares two
// hypotheses: the code at the frame's position is the code that crashed, or it is other code,
// because this is another release and an edit has moved things.
//
// 1. expectation.ts works out what the trace implies about that code. After "Cannot read properties
//    of undefined (reading 'price')", the top frame should be at `.price`, and every other frame
//    should be at a call.
// 2. checks/ looks at the code in the bundle, or failing that in the map and its sources. Each
//    check is a categorical feature, and returns an outcome such as 'at its start' or 'absent'.
// 3. weights.ts gives each outcome its log-likelihood ratio, estimated from real crashes by
//    `npm run accuracy`. A frame's weight is the sum over its checks. A positive weight is evidence
//    for the build, and a negative one is evidence against it.
// 4. The sum of the frames' weights is the `score`, which ranks builds against each other.
// 5. Whether to trust a build is decided by `logOdds` instead, since one moved frame makes an
//    answer wrong however well the others fit. odds.ts computes the odds that no frame has moved,
//    and the thresholds below turn them into a decision.
//
// A trace may not show which engine printed it, or how its columns are counted. So the steps are
// repeated for each plausible interpretation (interpretation.ts), each with a prior, and the most
// probable is kept. All logarithms are natural: 4 means odds of about 55 to 1.
//
// Two related tests are in this folder. correction.ts looks for a constant offset that would make a
// trace fit, and map-mismatch.ts checks that a map lines up with its own bundle.

/** Thresholds on the log odds that no frame's code has moved. */
const LOG_ODDS = { veryPoor: -10, weak: 1, convincing: 4 };
/**
 * A fit is poor at or below these log odds. Each is set for a false alarm rate of at most about 1%
 * on the frames of the training libraries.
 */
const POOR_LOG_ODDS = { bundle: -1, map: -1.5, mapWithNoSources: -3 };
/** A frame with a lower weight is reported as not fitting. */
const MIN_FITTING_WEIGHT = -1;

/** How well the frames of one file agree with one build. */
export interface Fit {
  /** The sum of the frames' weights and the log prior. It is used to rank builds. */
  readonly score: number;
  /** The log odds that no frame's code has moved. They decide whether to trust the build. */
  readonly logOdds: number;
  readonly frames: number;
  /** How many of the `frames` fit. */
  readonly fitting: number;
  /** The frames are evidence that this is the wrong build. */
  readonly isPoor: boolean;
  /** That evidence is strong enough to override a matching debug ID. */
  readonly isVeryPoor: boolean;
  /** The frames confirm the build. A fit can be neither poor nor convincing. */
  readonly isConvincing: boolean;
  readonly checkedAgainst: EvidenceSource['kind'] | null;
  /** The interpretation under which the frames fit best. Null where there is no evidence. */
  readonly interpretation: Interpretation | null;
}

const NO_EVIDENCE: Fit = {
  score: 0,
  logOdds: 0,
  frames: 0,
  fitting: 0,
  isPoor: false,
  isVeryPoor: false,
  isConvincing: false,
  checkedAgainst: null,
  interpretation: null,
};

const cachedWeights = memoBy<EvidenceSource, number>();

/** A cache key: everything about a frame and its trace that the checks can depend on. */
function contextKeyOf(source: EvidenceSource, { frame, trace, index }: FrameInTrace): string {
  const above = trace.frames[index - 1];
  const own = `${trace.relation} ${frame.isAsync} ${frame.isEval} ${frame.followsGap}`;
  // The checks on a map also use the position of the frame above, so its whole text is in the key.
  if (source.kind !== 'bundle') return `${own} ${frame.text} ${above?.text ?? messageKey(trace)}`;
  const callee = above
    ? `${above.function} ${above.isEval} ${hasPosition(above)} ${comesAfter(frame, above)}`
    : messageKey(trace);
  return `${own} ${frame.function} ${callee}`;
}

function frameWeight(
  source: EvidenceSource,
  item: FrameInTrace,
  interpretation: Interpretation,
  at: Position,
): number {
  // Engines report a file's first position for code that has no position, so it is not evidence.
  if (at.line === 0 && at.column === 0) return 0;
  const { engine, isByStatement } = interpretation;
  const key = `${engine.name} ${isByStatement} ${at.line}:${at.column}`;
  return cachedWeights(source, `${key} ${contextKeyOf(source, item)}`, () =>
    weightOf(
      weightTableOf(source, interpretation),
      source.observe(item, interpretation, expectationOf(interpretation.engine, item), at),
    ),
  );
}

const weighedFrames = new WeakMap<EvidenceSource, FrameCache<WeighedFrame>>();

function weighFrames(
  source: EvidenceSource,
  frames: readonly FrameInTrace[],
  interpretation: Interpretation,
  move?: (position: Position) => Position,
): WeighedFrame[] {
  const weigh = (item: FrameInTrace): WeighedFrame => {
    const printed = source.positionOf(item.frame, interpretation);
    const position = move ? move(printed) : printed;
    return { position, weight: frameWeight(source, item, interpretation, position) };
  };
  // The checks on a map also use the position of the frame above, which is not in the cache's key.
  if (move || source.kind !== 'bundle') return frames.map(weigh);
  const cache = getOrCompute(weighedFrames, source, () => new FrameCache<WeighedFrame>());
  return frames.map((item) => cache.getOrCompute(item, interpretation, () => weigh(item)));
}

function isPoor(source: EvidenceSource, frames: readonly WeighedFrame[], logOdds: number): boolean {
  if (source.kind === 'bundle') return logOdds <= POOR_LOG_ODDS.bundle;
  if (logOdds <= POOR_LOG_ODDS.mapWithNoSources) return true;
  return logOdds <= POOR_LOG_ODDS.map && frames.some(({ position }) => source.hasCodeAt(position));
}

/** The fit under one interpretation. `move` changes each position first, to try a correction. */
export function computeFit(
  source: EvidenceSource,
  frames: readonly FrameInTrace[],
  interpretation: Interpretation,
  move?: (position: Position) => Position,
): Fit {
  const weighed = weighFrames(source, frames, interpretation, move);
  const logOdds = logOddsOfNoMove(weighed) + interpretation.logPrior;
  return {
    score: weighed.reduce((sum, { weight }) => sum + weight, interpretation.logPrior),
    logOdds,
    frames: frames.length,
    fitting: weighed.filter(({ weight }) => weight >= MIN_FITTING_WEIGHT).length,
    isPoor: isPoor(source, weighed, logOdds),
    isVeryPoor: logOdds <= LOG_ODDS.veryPoor,
    isConvincing: logOdds >= LOG_ODDS.convincing,
    checkedAgainst: source.kind,
    interpretation,
  };
}

/** Whether the fit is weak enough to justify trying rare interpretations and corrections. */
export function isWeakFit({ logOdds }: Fit): boolean {
  return logOdds <= LOG_ODDS.weak;
}

function bestFit(source: EvidenceSource, frames: readonly [FrameInTrace, ...FrameInTrace[]]): Fit {
  const { usual, quick, rare } = interpretationsOf(frames[0].trace);
  let best = usual
    .map((interpretation) => computeFit(source, frames, interpretation))
    .reduce((a, b) => (b.logOdds > a.logOdds ? b : a));
  if (source.kind === 'bytecode' || source.kind === 'wasm') return best;

  const movesAFrame = (interpretation: Interpretation): boolean =>
    frames.some(({ frame }) => {
      const [own, plain] = [
        source.positionOf(frame, interpretation),
        source.positionOf(frame, usual[0]),
      ];
      return comparePositions(own, plain) !== 0;
    });
  const consider = (interpretation: Interpretation): void => {
    if (interpretation.columnQuirk && !movesAFrame(interpretation)) return;
    const fit = computeFit(source, frames, interpretation);
    // An unusual interpretation must be more likely than not, as well as better than the others.
    // Otherwise it would explain away any wrong build.
    if (fit.logOdds > Math.max(best.logOdds, 0)) best = fit;
  };
  quick.forEach(consider);
  if (isWeakFit(best)) rare.forEach(consider);
  return best;
}

/**
 * How well some frames fit a build. A damaged build gives no evidence here. Its error is reported
 * if it is chosen.
 */
export function fitOf(reader: BuildReader, build: Build, frames: readonly FrameInTrace[]): Fit {
  const [first, ...rest] = frames;
  const fit = attempt(() => {
    const source = first && evidenceSourceOf(reader, build, frames);
    return source ? bestFit(source, [first, ...rest]) : NO_EVIDENCE;
  });
  return fit.ok ? fit.value : NO_EVIDENCE;
}
