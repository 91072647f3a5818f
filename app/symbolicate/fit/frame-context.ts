import { getOrCompute } from '../../base/support/lazy';
import { hasPosition } from '../../reports/frame-position';
import type { RawFrame } from '../../reports/raw-trace';
import { comesAfter, type FrameInTrace } from './expectation';
import { messageKey } from './trace-key';

/** A frame that throws may do so with a new message each time. */
const MAX_CONTEXTS_PER_FRAME = 256;

/** By the name of the frame above, or else by the message. Each list is indexed by `flagsOf`. */
type Contexts = Map<string | null, object[]>;

const contextsByFrame = new WeakMap<RawFrame, Contexts>();

function flagsOf({ frame, trace }: FrameInTrace, above: RawFrame | undefined): number {
  const isComponent = Number(trace.relation === 'component-stack');
  if (!above) return isComponent;
  const flags = isComponent | 2 | (above.isEval ? 4 : 0);
  return flags | (hasPosition(above) ? 8 : 0) | (comesAfter(frame, above) ? 16 : 0);
}

/**
 * A cache key: one object for a frame together with all that `expectationOf` reads from its trace.
 * A log's frames are pooled, so there the same object comes back in other traces.
 */
export function contextOf(item: FrameInTrace): object {
  const { frame, trace, index } = item;
  const above = index > 0 ? trace.frames[index - 1] : undefined;
  const contexts = getOrCompute(contextsByFrame, frame, (): Contexts => new Map());
  if (contexts.size > MAX_CONTEXTS_PER_FRAME) contexts.clear();
  const byFlags = getOrCompute(contexts, above ? above.function : messageKey(trace), () => []);
  const flags = flagsOf(item, above);
  byFlags[flags] ??= {};
  return byFlags[flags];
}
