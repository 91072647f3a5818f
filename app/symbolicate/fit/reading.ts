import { positionIn } from '../../artifacts/lookup/follow-frame';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import type { GeneratedText } from '../../base/text/peek';
import { JS_ENGINES, likelyEngines, showsItsEngine } from '../../reports/js-engines/detect';
import type { ColumnHabit, JsEngine } from '../../reports/js-engines/js-engine';
import { V8 } from '../../reports/js-engines/v8';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';

/** One way to understand the positions of a trace: whose they are, and how they were counted. */
export interface Reading {
  readonly engine: JsEngine;
  readonly habit: ColumnHabit | null;
  /** Each frame gives only its statement's start, as in older Firefox or after a dev server's map. */
  readonly isByStatement: boolean;
  /** The logarithm of how often traces are to be read so, against the usual way. */
  readonly prior: number;
}

/** These are judged and not measured: no set of crashes shows how common an old engine is. */
const PRIORS = { habit: -2, byStatement: -3, v8WithNoMessage: -2, otherEngine: -4, otherStyle: -8 };

export interface Readings {
  readonly usual: readonly [Reading, ...Reading[]];
  /** Worth trying on every trace. */
  readonly quick: readonly Reading[];
  /** Tried only where the others leave the build in doubt. */
  readonly rare: readonly Reading[];
}

/** Some trackers print V8's frames in Firefox's style, and then only the message would tell. */
function priorOfOther(engine: JsEngine, { message, frames }: RawTrace): number {
  if (engine === V8 && message === '') return PRIORS.v8WithNoMessage;
  const isInStyle = frames.every(({ text }) => engine.frameStyle.test(text));
  return isInStyle ? PRIORS.otherEngine : PRIORS.otherStyle;
}

export function readingsOf(trace: RawTrace): Readings {
  const engines = likelyEngines(trace);
  const [first, ...rest] = engines;
  const plain = (engine: JsEngine, prior = 0): Reading => ({
    engine,
    habit: null,
    isByStatement: false,
    prior,
  });
  const withHabits = engines.flatMap((engine) =>
    engine.columnHabits.map((habit) => ({ ...plain(engine, PRIORS.habit), habit })),
  );
  const others = showsItsEngine(trace) ? [] : JS_ENGINES.filter((each) => !engines.includes(each));
  return {
    usual: [plain(first), ...rest.map((engine) => plain(engine))],
    quick: withHabits.filter(({ habit }) => !habit.needsWholeBundle),
    rare: [
      ...withHabits.filter(({ habit }) => habit.needsWholeBundle),
      { ...plain(first, PRIORS.byStatement), isByStatement: true },
      ...others.map((engine) => plain(engine, priorOfOther(engine, trace))),
    ],
  };
}

/** A frame's position with the reading's way of counting columns undone. */
export function undoHabit(
  { habit }: Reading,
  frame: RawFrame,
  position: Position,
  bundle: GeneratedText | null,
): Position {
  return habit && bundle && !frame.columnUnit ? habit.toPosition(position, bundle) : position;
}

/** Where a frame points in a build, under the reading that fits it. */
export function positionAsRead(stage: Stage, frame: RawFrame, reading: Reading | null): Position {
  const position = positionIn(stage, frame);
  return reading ? undoHabit(reading, frame, position, stage.text()) : position;
}
