import { hasColumn, hasPosition } from '../../reports/frame-position';
import {
  type Fault,
  type JsEngine,
  NO_NAME,
  type PrintedName,
} from '../../reports/js-engines/js-engine';
import {
  hasCustomErrorClass,
  parseFault,
  type SplitMessage,
  splitMessage,
} from '../../reports/js-engines/message';
import type { RawFrame, RawTrace } from '../../reports/raw-trace';
import { cacheIfPooled } from '../frame-pool';

export interface FrameInTrace {
  readonly frame: RawFrame;
  readonly trace: RawTrace;
  readonly index: number;
}

/** What the code at a frame must have been doing. */
export type FrameRole =
  | 'caller'
  | 'async caller'
  /** A caller, or the second frame that Safari prints for an async function, at its end. */
  | 'caller or repeat'
  | 'failed destructuring'
  | 'failed access'
  | 'failed write'
  | 'failed call'
  /** The code made the error, as with `new Error()`. */
  | 'throw'
  /** The innermost frame, with a message that does not say what failed. */
  | 'other fault'
  /** The innermost frame, with no usable message, as in the `stack` of Firefox and Safari. */
  | 'any fault'
  /** A frame of React's component stack, which points anywhere in a component. */
  | 'component';

/** What a trace implies about the code at one of its frames, if a given engine printed it. */
export interface Expectation {
  readonly role: FrameRole;
  /** The error's message. It and `fault` are set only for the frame that threw. */
  readonly message: SplitMessage | null;
  readonly fault: Fault | null;
  /** The name of the frame's own function. */
  readonly ownName: PrintedName;
  /** The function that it called, from the frame above. Null where that is not known. */
  readonly callee: (PrintedName & { readonly isNative: boolean }) | null;
}

function roleOfThrower(engine: JsEngine, message: SplitMessage, fault: Fault | null): FrameRole {
  if (engine.failedDestructuring?.test(message.text)) return 'failed destructuring';
  if (fault && fault.operation !== 'other') return `failed ${fault.operation}`;
  if (!fault && message.errorClass === null) return 'any fault';
  // A message such as `Error: TypeError: …` wraps another error, and may have that error's stack.
  return hasCustomErrorClass(message) && !/Error: /.test(message.text) ? 'throw' : 'other fault';
}

/** The printed name of a frame in `eval` is that of a function in the evaluated code. */
function nameOf(engine: JsEngine, { function: printed, isEval }: RawFrame): PrintedName {
  return printed === null || isEval ? NO_NAME : engine.parseFunctionName(printed);
}

export function comesAfter(frame: RawFrame, other: RawFrame): boolean {
  if (frame.file !== other.file) return false;
  return ((frame.line ?? 0) - (other.line ?? 0) || (frame.column ?? 0) - (other.column ?? 0)) > 0;
}

/** What this reads from the trace must also be in the key of a `FrameCache`. */
export function expectationOf(
  engine: JsEngine,
  { frame, trace, index }: FrameInTrace,
): Expectation {
  const ownName = nameOf(engine, frame);
  const withNoMessage = (role: FrameRole, callee: Expectation['callee'] = null): Expectation => ({
    role,
    message: null,
    fault: null,
    ownName,
    callee,
  });
  if (trace.relation === 'component-stack') return withNoMessage('component');
  if (frame.isAsync) return withNoMessage('async caller');

  const above = trace.frames[index - 1];
  if (frame.isEval || (above && frame.followsGap)) return withNoMessage('caller');
  if (above) {
    const { name, calledAs, outer } = nameOf(engine, above);
    const mayBeRepeat =
      engine.repeatsAsyncFrames && name === ownName.name && comesAfter(frame, above);
    return withNoMessage(mayBeRepeat ? 'caller or repeat' : 'caller', {
      name,
      calledAs,
      outer,
      isNative: !hasPosition(above),
    });
  }
  if (frame.followsGap) return withNoMessage('any fault');
  const message = splitMessage(trace.message);
  const fault = parseFault(engine, message);
  return { role: roleOfThrower(engine, message, fault), message, fault, ownName, callee: null };
}

const cachedPlaceKeys = new WeakMap<RawFrame, string>();

function placeKey(frame: RawFrame): string {
  return cacheIfPooled(cachedPlaceKeys, frame, frame, () =>
    [frame.file, frame.line, frame.column, frame.wasmOffset].map(String).join(' '),
  );
}

/** The frames that count as evidence: those with a column, and each position only once. */
export function evidenceFramesOf(traces: readonly RawTrace[]): FrameInTrace[] {
  const found = new Map<string, FrameInTrace>();
  for (const trace of traces) {
    trace.frames.forEach((frame, index) => {
      const key = placeKey(frame);
      if (hasColumn(frame) && !found.has(key)) found.set(key, { frame, trace, index });
    });
  }
  return [...found.values()];
}
