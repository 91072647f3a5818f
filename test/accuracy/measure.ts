import { getOrCompute } from '../../app/base/support/lazy';
import { engineOn } from '../support/engine';
import { folderOf, type OpenFiles } from './open-files';
import type { Crash, Release, ReleaseSeries } from './releases';
import { sourceLinesOf } from './source-lines';
import { topFrameOf } from './trace-variants';

// Symbolicates each crash against its own release and against a neighbouring one, and counts the
// outcomes.

interface Setting {
  name: string;
  openFiles: OpenFiles;
  transform: (crash: Crash) => Crash;
}

export const SETTINGS: Setting[] = [
  { name: 'Bundle and map', openFiles: 'bundle and map', transform: (crash) => crash },
  { name: 'Bundle and map, top frame', openFiles: 'bundle and map', transform: topFrameOf },
  { name: 'Map only', openFiles: 'map only', transform: (crash) => crash },
  { name: 'Map with no sources', openFiles: 'map with no sources', transform: (crash) => crash },
];

export class FrameCounts {
  frames = 0;
  /** In the crash's own release. */
  doubted = 0;
  vague = 0;
  confirmed = 0;
  /** In the neighbouring one. */
  moved = 0;
  trustedWrong = 0;
  confirmedWrong = 0;
}

const isTrusted = ({ match }) => match === 'exact' || match === 'within';
const isConfirmed = ({ confidence }) => confidence === 'proven' || confidence === 'confirmed';

/** Each crash is a separate report, so that the other traces do not affect its verdict. */
async function answer(release: Release, openFiles: OpenFiles, crashes: Crash[]) {
  const { report } = await engineOn([await folderOf(release, openFiles)], { reach: 'opened-only' });
  const { codeOf } = sourceLinesOf(release);
  return crashes.map(({ text }) => {
    const [{ frames, builds }] = report(text).traces;
    const build = builds.find(({ chosen }) => chosen) ?? {};
    return frames
      .filter(({ generated }) => generated.file?.includes('example.com'))
      .map((frame) => ({
        frame,
        build,
        code: frame.original && codeOf(frame.original.source, frame.original.line),
      }));
  });
}

export type OnMiss = (kind: keyof FrameCounts, details: object) => void;

/** The counts are keyed by `setting` and by `setting: engine`. */
export async function measure(allSeries: ReleaseSeries[], onMiss: OnMiss = () => {}) {
  const countsByName = new Map<string, FrameCounts>();
  for (const { name, releases } of allSeries) {
    for (const [index, release] of releases.entries()) {
      const neighbour = releases[index + 1] ?? releases[index - 1];
      for (const { name: setting, openFiles, transform } of SETTINGS) {
        const byText = release.crashes
          .map(transform)
          .map((crash) => [crash.engine + crash.text, crash]);
        const crashes = [...new Map<string, Crash>(byText).values()];
        const own = await answer(release, openFiles, crashes);
        const next = await answer(neighbour, openFiles, crashes);
        for (const [at, crash] of crashes.entries()) {
          for (const [frameIndex, right] of own[at].entries()) {
            // The build added this code, so it has no right answer.
            if (right.code === null) continue;
            const other = next[at][frameIndex];
            const isWrong = other.code !== right.code;
            const isDoubted = right.build.confidence === 'doubted';
            const outcomes = {
              frames: true,
              doubted: isDoubted,
              vague: !isTrusted(right.frame) && !isDoubted,
              confirmed: isTrusted(right.frame) && isConfirmed(right.build),
              moved: isWrong,
              trustedWrong: isWrong && isTrusted(other.frame),
              confirmedWrong: isWrong && isTrusted(other.frame) && isConfirmed(other.build),
            };
            for (const [kind, holds] of Object.entries(outcomes)) {
              if (!holds) continue;
              for (const key of [setting, `${setting}: ${crash.engine}`])
                getOrCompute(countsByName, key, () => new FrameCounts())[kind]++;
              onMiss(kind, { name, setting, crash, right, other, release, neighbour });
            }
          }
        }
      }
    }
  }
  return countsByName;
}
