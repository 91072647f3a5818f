import { hasColumn, hasPosition } from '../../reports/frame-position';
import {
  type Fault,
  type JsEngine,
  NO_NAME,
  type PrintedName,
} from '../../reports/js-engines/js-engine';
import {
  faultIn,
  isMadeByCode,
  type SplitMessage,
  splitMessage,
} from '../../reports/js-engines/message';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';

export interface FrameInTrace {
  readonly frame: RawFrame;
  readonly trace: RawTrace;
  readonly index: number;
}

/** What the code at a frame must have been doing. */
export type FrameRole =
  | 'caller'
  | 'async caller'
  /** A caller, or else Safari's second frame for an async function, which stands at its end. */
  | 'caller or repeat'
  | 'failed destructuring'
  | 'failed access'
  | 'failed write'
  | 'failed call'
  /** The code made the error, as with `new Error()`. */
  | 'throw'
  /** The innermost frame, with a message that does not say what failed. */
  | 'other fault'
  /** The same with no message that can be read, as in the `stack` of Firefox and Safari. */
  | 'any fault'
  /** A frame of React's component stack, which points anywhere in a component. */
  | 'component';

/** What a trace says about the code at one of its frames, as one engine means it. */
export interface Expectation {
  readonly role: FrameRole;
  /** For the frame that threw. */
  readonly head: SplitMessage | null;
  readonly fault: Fault | null;
  readonly own: PrintedName;
  /** The frame that it called. Null where that is not known. */
  readonly callee: (PrintedName & { readonly isNative: boolean }) | null;
}

function roleOfThrower(engine: JsEngine, head: SplitMessage, fault: Fault | null): FrameRole {
  if (engine.failedDestructuring?.test(head.text)) return 'failed destructuring';
  if (fault && fault.operation !== 'other') return `failed ${fault.operation}`;
  if (!fault && head.errorClass === null) return 'any fault';
  // An error that carries another's class in its text may carry its stack too.
  return isMadeByCode(head) && !/Error: /.test(head.text) ? 'throw' : 'other fault';
}

/** The printed name of a frame in `eval` is that of a function in the evaluated code. */
function nameOf(engine: JsEngine, { function: printed, isEval }: RawFrame): PrintedName {
  return printed === null || isEval ? NO_NAME : engine.readName(printed);
}

export function comesAfter(frame: RawFrame, other: RawFrame): boolean {
  if (frame.file !== other.file) return false;
  return ((frame.line ?? 0) - (other.line ?? 0) || (frame.column ?? 0) - (other.column ?? 0)) > 0;
}

export function expectationOf(
  engine: JsEngine,
  { frame, trace, index }: FrameInTrace,
): Expectation {
  const own = nameOf(engine, frame);
  const withNoMessage = (role: FrameRole, callee: Expectation['callee'] = null): Expectation => ({
    role,
    head: null,
    fault: null,
    own,
    callee,
  });
  if (trace.relation === 'component-stack') return withNoMessage('component');
  if (frame.isAsync) return withNoMessage('async caller');

  const above = trace.frames[index - 1];
  if (frame.isEval || (above && frame.followsGap)) return withNoMessage('caller');
  if (above) {
    const { name, calledAs, outer } = nameOf(engine, above);
    const mayBeRepeat = engine.repeatsAsyncFrames && name === own.name && comesAfter(frame, above);
    return withNoMessage(mayBeRepeat ? 'caller or repeat' : 'caller', {
      name,
      calledAs,
      outer,
      isNative: !hasPosition(above),
    });
  }
  if (frame.followsGap) return withNoMessage('any fault');
  const head = splitMessage(trace.message);
  const fault = faultIn(engine, head);
  return { role: roleOfThrower(engine, head, fault), head, fault, own, callee: null };
}

/** The frames of some traces that are evidence. One with no column, or a repeated one, is not. */
export function framesToWeigh(traces: readonly RawTrace[]): FrameInTrace[] {
  const found = new Map<string, FrameInTrace>();
  for (const trace of traces) {
    for (const [index, frame] of trace.frames.entries()) {
      const place = `${frame.file} ${frame.line} ${frame.column} ${frame.wasmOffset}`;
      if (hasColumn(frame) && !found.has(place)) found.set(place, { frame, trace, index });
    }
  }
  return [...found.values()];
}
