import { compareReleases } from '../../api/release';
import { groupBy } from '../../base/support/collections';
import { getOrCompute } from '../../base/support/lazy';
import { isTrusted } from '../../symbolicate/verdicts/verdict';
import { countOf } from './merge-variants';
import { candidatesOf, ReleaseCounter } from './release-counter';
import type { CountedVariant } from './variant';

/** A log that has been read. */
export interface CountedLog {
  readonly crashes: number;
  readonly variants: readonly CountedVariant[];
  readonly releases: ReleaseCounter;
}

type VariantsByBug = ReadonlyMap<string | null, readonly CountedVariant[]>;

/** Without its source, a bug has another ID in each release. */
function isIdentified({ bugId, headline: { match, explanation } }: CountedVariant): boolean {
  return bugId !== null && (isTrusted(match) || explanation?.isAppCode === false);
}

function withSameBugIds(variants: readonly CountedVariant[], among: VariantsByBug): CountedVariant[] {
  const ids = new Set(variants.flatMap(({ bugId }) => bugId ?? []));
  return [...ids].flatMap((id) => among.get(id) ?? []);
}

/** Tells which of a log's bugs are new: in the latest release, or since an earlier log. */
export class NewBugs {
  private readonly inLog: VariantsByBug;
  private readonly inBaseline: VariantsByBug;
  private readonly releases: readonly string[];
  private readonly latestReleases = new Map<string, boolean>();

  constructor(
    log: CountedLog,
    private readonly baseline: CountedLog | null,
  ) {
    this.inLog = groupBy(log.variants, ({ bugId }) => bugId);
    this.inBaseline = groupBy(baseline?.variants ?? [], ({ bugId }) => bugId);
    const counters = baseline ? [log.releases, baseline.releases] : [log.releases];
    this.releases = ReleaseCounter.mostCommon(counters).map(({ name }) => name);
  }

  /** How many crashes of the baseline cannot be compared with the log's. */
  get unidentifiedInBaseline(): number {
    if (!this.baseline) return 0;
    return this.baseline.crashes - countOf(this.baseline.variants.filter(isIdentified));
  }

  baselineCount(variants: readonly CountedVariant[]): number | null {
    if (!this.baseline) return null;
    const count = countOf(withSameBugIds(variants, this.inBaseline));
    return count > 0 || variants.some(isIdentified) ? count : null;
  }

  newInRelease(variants: readonly CountedVariant[]): string | null {
    const isTraced = variants.every(({ headline }) => isTrusted(headline.match));
    if (!isTraced) return null;
    const ofBug = [this.inLog, this.inBaseline].flatMap((log) => withSameBugIds(variants, log));
    const [release] = ReleaseCounter.mostCommon(ofBug.map(({ releases }) => releases));
    if (!release || release.count < countOf(ofBug)) return null;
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
