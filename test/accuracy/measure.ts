import { remember } from '../../app/base/support/lazy';
import { engineOn } from '../support/engine';
import { folderOf, type Offer } from './offers';
import type { Crash, History, Release } from './releases';
import { topFrameOf } from './retold';
import { sourceLinesOf } from './source-lines';

// Answers each crash from its own release and from a neighbouring one, as a person would get it.

interface Setting {
  name: string;
  offer: Offer;
  retell: (crash: Crash) => Crash;
}

export const SETTINGS: Setting[] = [
  { name: 'Bundle and map', offer: 'bundle and map', retell: (crash) => crash },
  { name: 'Bundle and map, top frame', offer: 'bundle and map', retell: topFrameOf },
  { name: 'Map only', offer: 'map only', retell: (crash) => crash },
  { name: 'Map with no sources', offer: 'map with no sources', retell: (crash) => crash },
];

export class Tally {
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

/** Each crash is a report of its own, so that none learns from another. */
async function answer(release: Release, offer: Offer, crashes: Crash[]) {
  const { report } = await engineOn([await folderOf(release, offer)], { reach: 'opened-only' });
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

export type OnMiss = (kind: keyof Tally, details: object) => void;

/** By the setting's name, and by that and the engine's. */
export async function measure(histories: History[], onMiss: OnMiss = () => {}) {
  const tallies = new Map<string, Tally>();
  for (const { name, releases } of histories) {
    for (const [index, release] of releases.entries()) {
      const neighbour = releases[index + 1] ?? releases[index - 1];
      for (const { name: setting, offer, retell } of SETTINGS) {
        const byText = release.crashes
          .map(retell)
          .map((crash) => [crash.engine + crash.text, crash]);
        const crashes = [...new Map<string, Crash>(byText).values()];
        const own = await answer(release, offer, crashes);
        const next = await answer(neighbour, offer, crashes);
        for (const [at, crash] of crashes.entries()) {
          for (const [place, right] of own[at].entries()) {
            // The build added this code, so it has no right answer.
            if (right.code === null) continue;
            const other = next[at][place];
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
                remember(tallies, key, () => new Tally())[kind]++;
              onMiss(kind, { name, setting, crash, right, other, release, neighbour });
            }
          }
        }
      }
    }
  }
  return tallies;
}
