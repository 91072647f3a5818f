import type { Frame, Trace } from '../report';

/** Which frames the user wants to see. */
export interface FrameFilter {
  /** How many frames of each stack trace to keep, starting from the innermost. */
  readonly depth?: number;
  readonly hideLibrary?: boolean;
}

/** An approximate or unresolved frame may really be in the user's code, so it does not count. */
export function isSurelyLibrary({ isLibrary, match }: Frame): boolean {
  return isLibrary && match !== 'approximate' && match !== 'unresolved';
}

/** A trace that is all library code keeps its innermost frame. */
export function shownFrames(all: readonly Frame[], { depth, hideLibrary }: FrameFilter): Frame[] {
  const own = hideLibrary ? all.filter((frame) => !isSurelyLibrary(frame)) : all;
  return (own.length > 0 ? own : all.slice(0, 1)).slice(0, depth);
}

export function trimFrames(trace: Trace, filter: FrameFilter): Trace {
  const frames = shownFrames(trace.frames, filter);
  const omittedFrames = trace.frames.length - frames.length;
  return omittedFrames > 0 ? { ...trace, frames, omittedFrames, allFrames: trace.frames } : trace;
}

export function untrimmed(trace: Trace): Trace {
  return trace.allFrames ? { ...trace, frames: trace.allFrames } : trace;
}
