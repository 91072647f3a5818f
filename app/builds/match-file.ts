import { pathOf } from '../text/paths';
import type { Build } from './build';

function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** The builds whose paths end most like a frame's URL. Those with a map are preferred. */
export function buildsMatching(builds: readonly Build[], url: string): Build[] {
  const wanted = pathOf(url).split('/');
  const score = (build: Build): number => {
    const shared = sharedEnding(wanted, build.generatedPath.split('/'));
    return shared > 0 && build.map.kind === 'missing' ? 0.5 : shared;
  };
  const best = builds.reduce((highest, build) => Math.max(highest, score(build)), 0);
  return best === 0 ? [] : builds.filter((build) => score(build) === best);
}
