import type { TraceWithRelated } from '../reports/crashes';
import type { RawFrame, RawTrace } from '../reports/raw-trace';
import { headerKey } from './fit/trace-key';
import type { FramePool, PooledFrame } from './frame-pool';

export interface PooledTrace {
  readonly trace: RawTrace;
  readonly frames: readonly PooledFrame[];
}

/** A trace and its related traces, with their frames found in a pool. */
export interface PooledTraces {
  /** Holds all that the choice of builds and the verdicts depend on. It is valid for one pool. */
  readonly key: string;
  readonly own: PooledTrace;
  readonly related: readonly PooledTrace[];
}

function keyOf({ trace, frames }: PooledTrace): string {
  return `${headerKey(trace)}\0${frames.map(({ id }) => id).join()}`;
}

export function poolTraces(pool: FramePool, printed: TraceWithRelated): PooledTraces {
  const toPooled = (trace: RawTrace): PooledTrace => ({
    trace,
    frames: trace.frames.map((frame) => pool.get(frame)),
  });
  const own = toPooled(printed.trace);
  const related = printed.relatedTraces.map(toPooled);
  const key = related.reduce((joined, each) => `${joined}\0\0${keyOf(each)}`, keyOf(own));
  return { key, own, related };
}

/** The frames of one trace must be distinct objects, so a frame that recurses is copied. */
function toRawTrace({ trace, frames: pooled }: PooledTrace): RawTrace {
  const seen = new Set<RawFrame>();
  const frames = pooled.map(({ frame }) => {
    if (seen.has(frame)) return { ...frame };
    seen.add(frame);
    return frame;
  });
  return { ...trace, frames };
}

/** The traces again, with the pool's frames in place of their own. */
export function withPooledFrames({ own, related }: PooledTraces): TraceWithRelated {
  return { trace: toRawTrace(own), relatedTraces: related.map(toRawTrace) };
}
