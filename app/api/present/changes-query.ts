import type { FrameRole } from '../changes';
import type { Request } from '../engine-api';
import type { Frame, Trace } from '../report';
import { summariseCrash } from './crash-summary';
import { crashSiteOf, hasUsablePlace } from './summary/crash-site';
import { untrimmed } from './trim-frames';

export type ChangesQuery = Request<'crashChanges'>;

/** The frames of a crash to compare, most telling first. Null if it has no place to rely on. */
export function changesQueryOf(crash: readonly Trace[]): ChangesQuery | null {
  const traces = crash.map(untrimmed);
  const { frame: answer, release } = summariseCrash(traces);
  const site = crashSiteOf(traces);
  if (!answer?.generated || !site) return null;

  const withRole = (role: FrameRole, frames: readonly Frame[]): ChangesQuery['frames'] =>
    frames.filter(hasUsablePlace).flatMap(({ generated, original, label }) => {
      if (!generated || !original) return [];
      const { source, position } = original;
      return [{ build: generated.build, source: source.key, position, label, role }];
    });
  const { frames } = site.trace;
  // A framework's frames below the app's own say little about the crash.
  const callers = frames
    .slice(frames.indexOf(answer) + 1)
    .filter(({ isLibrary }) => answer.isLibrary || !isLibrary);
  const causes = traces
    .filter((trace) => trace.relation === 'cause' && trace !== site.trace)
    .flatMap((trace) => crashSiteOf([trace])?.frame ?? []);
  return {
    frames: [
      ...withRole('crashed', [answer]),
      ...withRole('cause', causes),
      ...withRole('caller', callers),
      ...withRole('called', site.called),
    ],
    tied: [...(release?.names ?? [])],
  };
}
