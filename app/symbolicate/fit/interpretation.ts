import { positionIn } from '../../artifacts/lookup/follow-frame';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import type { GeneratedText } from '../../base/text/peek';
import { framePosition } from '../../reports/frame-position';
import { detectEngines, type Engines, JS_ENGINES } from '../../reports/js-engines/detect';
import type { ColumnQuirk, JsEngine } from '../../reports/js-engines/js-engine';
import { V8 } from '../../reports/js-engines/v8';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';
import { cacheIfPooled } from '../frame-pool';

/** One way to interpret a trace's positions: which engine printed them, and how it counted. */
export interface Interpretation {
  readonly engine: JsEngine;
  /** An unusual way of counting columns that some versions of the engine have. */
  readonly columnQuirk: ColumnQuirk | null;
  /** Frames point at the starts of statements, as in older Firefox or from some dev servers. */
  readonly isByStatement: boolean;
  /** The log of how common this interpretation is, relative to the usual one. */
  readonly logPrior: number;
}

/** These are estimates, not measurements: no set of crashes shows how common an old engine is. */
const LOG_PRIORS = {
  columnQuirk: -2,
  byStatement: -3,
  v8WithNoMessage: -2,
  otherEngine: -4,
  otherStyle: -8,
};

export interface Interpretations {
  readonly usual: readonly [Interpretation, ...Interpretation[]];
  /** Cheap enough to try on every trace. */
  readonly quick: readonly Interpretation[];
  /** Tried only where the others give a weak fit. */
  readonly rare: readonly Interpretation[];
}

/**
 * The prior for an engine that the trace does not look like. Some error trackers print V8's frames
 * in Firefox's style, so a trace with no message may well be V8's.
 */
function logPriorOfOtherEngine(engine: JsEngine, { message, frames }: RawTrace): number {
  if (engine === V8 && message === '') return LOG_PRIORS.v8WithNoMessage;
  const isInStyle = frames.every(({ text }) => engine.frameStyle.test(text));
  return isInStyle ? LOG_PRIORS.otherEngine : LOG_PRIORS.otherStyle;
}

type OtherEngine = Pick<Interpretation, 'engine' | 'logPrior'>;

function listInterpretations(engines: Engines, others: readonly OtherEngine[]): Interpretations {
  const [first, ...rest] = engines;
  const plain = (engine: JsEngine, logPrior = 0): Interpretation => ({
    engine,
    columnQuirk: null,
    isByStatement: false,
    logPrior,
  });
  const withQuirks = engines.flatMap((engine) =>
    engine.columnQuirks.map((columnQuirk) => ({
      ...plain(engine, LOG_PRIORS.columnQuirk),
      columnQuirk,
    })),
  );
  return {
    usual: [plain(first), ...rest.map((engine) => plain(engine))],
    quick: withQuirks.filter(({ columnQuirk }) => !columnQuirk.needsWholeBundle),
    rare: [
      ...withQuirks.filter(({ columnQuirk }) => columnQuirk.needsWholeBundle),
      { ...plain(first, LOG_PRIORS.byStatement), isByStatement: true },
      ...others.map(({ engine, logPrior }) => plain(engine, logPrior)),
    ],
  };
}

/** There are only a few. Traces share them, because an interpretation is a key of caches. */
const knownInterpretations = new Map<string, Interpretations>();

export function interpretationsOf(trace: RawTrace): Interpretations {
  const { engines, hasWording } = detectEngines(trace);
  const others = JS_ENGINES.filter((engine) => !hasWording && !engines.includes(engine)).map(
    (engine) => ({ engine, logPrior: logPriorOfOtherEngine(engine, trace) }),
  );
  const key = [...engines.map(({ name }) => name), ...others.map(({ logPrior }) => logPrior)];
  return getOrCompute(knownInterpretations, key.join(), () => listInterpretations(engines, others));
}

/** Converts a position that was counted with a column quirk to an ordinary one. */
export function undoColumnQuirk(
  { columnQuirk }: Interpretation,
  frame: RawFrame,
  position: Position,
  bundle: GeneratedText | null,
): Position {
  return columnQuirk && bundle && !frame.columnUnit
    ? columnQuirk.toPosition(position, bundle)
    : position;
}

const plainPositions = new WeakMap<Stage, WeakMap<RawFrame, Position>>();

/** Where a frame points in a build, under an interpretation. */
export function interpretedPosition(
  stage: Stage,
  frame: RawFrame,
  interpretation: Interpretation | null,
): Position {
  const positions = getOrCompute(plainPositions, stage, () => new WeakMap());
  const position = cacheIfPooled(positions, frame, frame, () => positionIn(stage, frame));
  if (!interpretation?.columnQuirk) return position;
  return undoColumnQuirk(interpretation, frame, position, stage.text());
}

/** As `interpretedPosition`, for a bundle that has no map. */
export function positionInBundle(
  bundle: GeneratedText,
  frame: RawFrame,
  interpretation: Interpretation | null,
): Position {
  const position = framePosition(frame, bundle.whole);
  return interpretation ? undoColumnQuirk(interpretation, frame, position, bundle) : position;
}
