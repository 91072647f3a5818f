import type { Frame } from '../api/report';
import type { FunctionOrigin } from '../artifacts/lookup/scopes';
import type { RawFrame } from '../reports/raw-trace';

/** What one printed frame became: itself, then any callers that were inlined around it. */
export interface Expansion {
  readonly frames: readonly Frame[];
  readonly origin: FunctionOrigin;
}

/** Drops the frames that only the compiler knows of. Each stays listed on its neighbour. */
export function foldFrames(expansions: readonly Expansion[]): Frame[] {
  const kept: Frame[] = [];
  let folded: RawFrame[] = [];
  let isCallIntoHidden = false;
  const flush = (): void => {
    const last = folded.length > 0 ? kept.pop() : undefined;
    if (!last) return;
    kept.push({ ...last, folded: [...last.folded, ...folded] });
    folded = [];
  };

  for (const { frames, origin } of expansions) {
    const [first] = frames;
    if (!first) continue;
    const isRuntime = first.generated === null && first.isLibrary;
    const dropsFirst =
      origin === 'synthetic' || (isCallIntoHidden && (first.original !== null || isRuntime));
    if (dropsFirst) folded.push(first.raw);
    flush();
    kept.push(...frames.slice(dropsFirst ? 1 : 0));
    // Helpers and native calls may stand between a hidden function and the one that it came from.
    if (origin !== 'synthetic' && !isRuntime) isCallIntoHidden = origin === 'hidden';
  }
  flush();
  return kept.length > 0 ? kept : expansions.flatMap(({ frames }) => frames);
}
