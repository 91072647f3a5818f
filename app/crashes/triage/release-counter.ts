import { type ReleaseCount, TIE_SEPARATOR } from '../../api/groups';
import type { BuildChoice, Trace } from '../../api/report';
import { detachedCopy } from '../../base/support/detached';

/** A log may name a release of its own for each crash. */
const MAX_RELEASES = 200;

/** The release of the build that crashed or, if no build is trusted, the one that the log names. */
export function releaseOf(trace: Trace, choice: BuildChoice | undefined): string | null {
  const build = choice?.doubts.length === 0 && choice.options[0];
  if (!build) return trace.release ?? null;
  return choice.tie?.releaseNames.join(TIE_SEPARATOR) ?? build.release;
}

export class ReleaseCounter {
  private readonly counts = new Map<string, number>();

  /** Returns the release's count so far. */
  add(name: string, count = 1): number {
    const before = this.counts.get(name);
    if (before !== undefined) this.counts.set(name, before + count);
    else if (this.counts.size < MAX_RELEASES) this.counts.set(detachedCopy(name), count);
    return (before ?? 0) + count;
  }

  static mostCommon(counters: readonly ReleaseCounter[]): ReleaseCount[] {
    const all = new ReleaseCounter();
    for (const { counts } of counters) for (const [name, count] of counts) all.add(name, count);
    return [...all.counts]
      .map(([name, count]) => ({ name, count }))
      .sort((a, b) => b.count - a.count);
  }
}
