import type { Frame } from '../api/report';
import type { FunctionOrigin } from '../artifacts/lookup/scopes';
import type { RawFrame } from '../reports/raw-trace';

/** What one printed frame became: itself, then any callers that were inlined around it. */
export interface ExpandedFrame {
  readonly frames: readonly Frame[];
  readonly origin: FunctionOrigin;
}

/**
 * Drops the frames of functions that the compiler generated, and of calls into functions that it
 * split off. Each dropped frame is listed in `folded` on the frame above it, or failing that below
 * it.
 */
export function foldFrames(expandedFrames: readonly ExpandedFrame[]): Frame[] {
  const kept: Frame[] = [];
  let folded: RawFrame[] = [];
  let isCallIntoHidden = false;
  const flush = (): void => {
    const last = folded.length > 0 ? kept.pop() : undefined;
    if (!last) return;
    kept.push({ ...last, folded: [...last.folded, ...folded] });
    folded = [];
  };

  for (const { frames, origin } of expandedFrames) {
    const first = frames[0];
    if (!first) continue;
    const isRuntime = first.generated === null && first.isLibrary;
    const dropsFirst =
      origin === 'synthetic' || (isCallIntoHidden && (first.original !== null || isRuntime));
    if (dropsFirst) folded.push(first.raw);
    flush();
    for (const frame of dropsFirst ? frames.slice(1) : frames) kept.push(frame);
    // Helpers and native calls may come between a hidden function and the function it was split
    // from.
    if (origin !== 'synthetic' && !isRuntime) isCallIntoHidden = origin === 'hidden';
  }
  flush();
  return kept.length > 0 ? kept : expandedFrames.flatMap(({ frames }) => frames);
}
