import { LRUCache } from 'lru-cache';
import type { BuildChoice } from '../api/report';

const MAX_FILES = 10_000;
/**
 * The share of traces that must fit poorly to make a build suspect. Even the right build has an
 * occasional false alarm, so a single misfit needs a higher share.
 */
const SUSPECT_SHARE = { ofOneMisfit: 0.2, ofSeveral: 0.05 };

function keyOf(file: string, build: string | undefined): string {
  return `${file}\0${build}`;
}

/**
 * Counts how many traces of one report or log fit each build poorly. Traces with the same URL most
 * likely ran the same build, so if many do not fit it, it is also doubted for a trace that is too
 * short to confirm it. Traces that fit do not confirm it for others, since there may have been a
 * deploy between them.
 */
export class OtherTraces {
  private readonly countsByBuild = new LRUCache<string, { traces: number; misfits: number }>({
    max: MAX_FILES,
  });

  /** Counts the builds of a trace that was judged on its own. Add a repeated trace only once. */
  add(builds: readonly BuildChoice[]): void {
    for (const { key, options, winner, doubts } of builds) {
      if (!winner || !options[0]?.fit) continue;
      const { traces = 0, misfits = 0 } = this.countsByBuild.get(keyOf(key, options[0].id)) ?? {};
      const isMisfit = doubts.some(({ code }) => code === 'poor-fit');
      this.countsByBuild.set(keyOf(key, options[0].id), {
        traces: traces + 1,
        misfits: misfits + Number(isMisfit),
      });
    }
  }

  /** The keys of the files whose build is unconfirmed, and fits too many other traces poorly. */
  suspectsAmong(builds: readonly BuildChoice[]): string[] {
    const suspects: string[] = [];
    for (const { key, options, certainty } of builds) {
      if (certainty?.level !== 'unconfirmed') continue;
      const counts = this.countsByBuild.get(keyOf(key, options[0]?.id));
      if (!counts) continue;
      const share = counts.misfits > 1 ? SUSPECT_SHARE.ofSeveral : SUSPECT_SHARE.ofOneMisfit;
      if (counts.misfits >= counts.traces * share) suspects.push(key);
    }
    return suspects;
  }
}
