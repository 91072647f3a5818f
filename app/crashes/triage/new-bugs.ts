import { candidatesOf } from '../../api/groups';
import { ID_PREFIXES } from '../../api/known-bugs';
import { compareReleases } from '../../api/release';
import { getOrCompute } from '../../base/support/lazy';
import type { BugCount, LogTotals } from './log-totals';
import { countOf } from './merge-variants';
import { ReleaseCounter } from './release-counter';
import type { CountedVariant } from './variant';

/** Without its source, a bug has another ID in each release, and so would always look new. */
function hasStableId({ bugId }: CountedVariant): boolean {
  return bugId.startsWith(ID_PREFIXES.source);
}

function bugsOf(variants: readonly CountedVariant[], log: LogTotals): BugCount[] {
  return [...new Set(variants.map(({ bugId }) => bugId))].flatMap((id) => log.bugs.get(id) ?? []);
}

/** Tells which of a log's bugs are new: in the latest release, or since an earlier log. */
export class NewBugs {
  private readonly logs: readonly LogTotals[];
  private readonly releases: readonly string[];
  private readonly latestReleases = new Map<string, boolean>();

  constructor(
    log: LogTotals,
    private readonly baseline: LogTotals | undefined,
  ) {
    this.logs = baseline ? [log, baseline] : [log];
    const counts = ReleaseCounter.mostCommon(this.logs.map(({ releases }) => releases));
    this.releases = counts.map(({ name }) => name);
  }

  baselineCount(variants: readonly CountedVariant[]): number | null {
    if (!this.baseline) return null;
    const count = countOf(bugsOf(variants, this.baseline));
    return count > 0 || variants.some(hasStableId) ? count : null;
  }

  newInRelease(variants: readonly CountedVariant[]): string | null {
    if (!variants.every(hasStableId)) return null;
    const bugs = this.logs.flatMap((log) => bugsOf(variants, log));
    const [release] = ReleaseCounter.mostCommon(bugs.map(({ releases }) => releases));
    if (!release || release.count < countOf(bugs)) return null;
    const { name } = release;
    return getOrCompute(this.latestReleases, name, () => this.isLatest(name)) ? name : null;
  }

  /** Whether some crashes are surely from an earlier release, and none surely from a later one. */
  private isLatest(name: string): boolean {
    if (candidatesOf(name).length > 1) return false;
    const hasRelease = (order: 1 | -1): boolean =>
      this.releases.some((other) =>
        candidatesOf(other).every((each) => compareReleases(each, name) === order),
      );
    return hasRelease(-1) && !hasRelease(1);
  }
}
