import { type TraceWithRelated, withRelatedTraces } from '../../reports/crashes';
import { hasFrames } from '../../reports/messages/frameless';
import { parseReport } from '../../reports/parse-report';
import type { Encode } from './find-printed';
import { type FrameSpan, locateFrames } from './locate-frames';

export interface FoundTrace {
  readonly printed: TraceWithRelated;
  /** Null if its frames are not in the block as text. */
  readonly spans: readonly FrameSpan[] | null;
  /** `printed` is the same object as that of an earlier trace. */
  readonly isRepeat?: boolean;
}

/** `text` is `block` decoded, and is used only for parsing. The spans are offsets in `block`. */
export function findTraces(block: string, text: string, encode: Encode): FoundTrace[] {
  const withFrames = withRelatedTraces(parseReport(text).traces).filter(({ trace }) =>
    hasFrames(trace),
  );
  const traces = withFrames.map(({ trace }) => trace);
  const located = locateFrames(block, traces, encode);
  return withFrames.map((printed, index) => ({ printed, spans: located[index] ?? null }));
}
