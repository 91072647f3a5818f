import { detachedCopy } from '../../base/support/detached';
import { hasPosition } from '../../reports/frame-position';
import type { RawFrame } from '../../reports/raw-trace';
import { isPooled } from '../frame-pool';
import { comesAfter, type FrameInTrace } from './expectation';
import type { Interpretation } from './interpretation';
import { messageKey } from './trace-key';

/** A frame that throws may do so with a new message each time. */
const MAX_ENTRIES_PER_FRAME = 64;

/** A value, with all that `expectationOf` reads from the trace around the frame. */
interface Entry<Value> {
  readonly interpretation: Interpretation;
  /** The name of the frame above or, for the first frame, the key of the message. */
  readonly above: string | null;
  readonly flags: number;
  readonly value: Value;
}

function flagsOf({ frame, trace }: FrameInTrace, above: RawFrame | undefined): number {
  const isComponent = trace.relation === 'component-stack' ? 1 : 0;
  if (!above) return isComponent;
  const isEval = above.isEval ? 4 : 0;
  return (
    isComponent | 2 | isEval | (hasPosition(above) ? 8 : 0) | (comesAfter(frame, above) ? 16 : 0)
  );
}

/**
 * Caches what is computed from a frame, an interpretation and the frame's `Expectation`, for one
 * bundle or map. Frames are compared by identity, so only a log's pooled frames are cached.
 */
export class FrameCache<Value> {
  private readonly entries = new WeakMap<RawFrame, Entry<Value>[]>();

  getOrCompute(item: FrameInTrace, interpretation: Interpretation, compute: () => Value): Value {
    const { frame, trace, index } = item;
    const frameAbove = index > 0 ? trace.frames[index - 1] : undefined;
    const above = frameAbove ? frameAbove.function : messageKey(trace);
    const flags = flagsOf(item, frameAbove);
    const entries = this.entries.get(frame) ?? [];
    for (const entry of entries) {
      if (entry.flags === flags && entry.interpretation === interpretation && entry.above === above)
        return entry.value;
    }
    const value = compute();
    if (!isPooled(frame)) return value;
    if (entries.length === 0) this.entries.set(frame, entries);
    if (entries.length === MAX_ENTRIES_PER_FRAME) entries.shift();
    entries.push({ interpretation, above: detachedCopy(above), flags, value });
    return value;
  }
}
