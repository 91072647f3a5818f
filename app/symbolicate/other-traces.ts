import { LRUCache } from 'lru-cache';
import type { BuildChoice } from '../api/report';

const MAX_FILES = 10_000;
/** The right build has the odd false alarm, so one misfit counts only among a few traces. */
const SUSPECT_SHARE = { ofOneMisfit: 0.2, ofSeveral: 0.05 };

function keyOf(file: string, build: string | undefined): string {
  return `${file}\0${build}`;
}

/**
 * What the traces of one paste or log say about each other's builds. Those with the same URL most
 * likely ran the same build, so where many do not fit it, one that cannot tell is doubted too.
 * They do not vouch for each other: a deploy may lie between two of them.
 */
export class OtherTraces {
  private readonly tallies = new LRUCache<string, { traces: number; misfits: number }>({
    max: MAX_FILES,
  });

  /** Takes the builds of a trace as it was judged alone. A repeated trace is to be added once. */
  add(builds: readonly BuildChoice[]): void {
    for (const { key, options, winner, doubts } of builds) {
      if (!winner || !options[0]?.fit) continue;
      const { traces = 0, misfits = 0 } = this.tallies.get(keyOf(key, options[0].id)) ?? {};
      const isMisfit = doubts.some(({ code }) => code === 'poor-fit');
      this.tallies.set(keyOf(key, options[0].id), {
        traces: traces + 1,
        misfits: misfits + Number(isMisfit),
      });
    }
  }

  /** The keys of the files whose unconfirmed builds the other traces speak against. */
  suspectsAmong(builds: readonly BuildChoice[]): string[] {
    return builds.flatMap(({ key, options, certainty }) => {
      if (certainty?.level !== 'unconfirmed') return [];
      const tally = this.tallies.get(keyOf(key, options[0]?.id));
      if (!tally) return [];
      const share = tally.misfits > 1 ? SUSPECT_SHARE.ofSeveral : SUSPECT_SHARE.ofOneMisfit;
      return tally.misfits >= tally.traces * share ? key : [];
    });
  }
}
