import type { Frame, Trace } from '../report';

/** Which frames a person wants to see. */
export interface FrameFilter {
  /** How many of each trace, from the innermost. */
  readonly depth?: number;
  readonly hideLibrary?: boolean;
}

/** A frame in doubt may be the person's own after all. */
export function isSurelyLibrary({ isLibrary, match }: Frame): boolean {
  return isLibrary && match !== 'approximate' && match !== 'unresolved';
}

/** A trace that is all library code keeps its innermost frame. */
export function trimFrames(trace: Trace, { depth, hideLibrary }: FrameFilter): Trace {
  const own = hideLibrary ? trace.frames.filter((frame) => !isSurelyLibrary(frame)) : trace.frames;
  const frames = (own.length > 0 ? own : trace.frames.slice(0, 1)).slice(0, depth);
  const omittedFrames = trace.frames.length - frames.length;
  return omittedFrames > 0 ? { ...trace, frames, omittedFrames } : trace;
}
