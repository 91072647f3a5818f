import {
  type BeforeAfter,
  type BundledCopy,
  type ComparedPackage,
  type ComparedSource,
  largestChangeFirst,
  type PackageStatus,
  sumOfChanges,
} from '../../api/comparison';
import { compareReleases } from '../../api/release';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import type { MeasuredRelease } from './measured-release';
import { versionOfCopy } from './package-version';

/** The copies of each package that left any code in a release, the largest first. */
function* copiesIn(
  reader: BuildReader,
  release: MeasuredRelease,
): Steps<Map<string, BundledCopy[]>> {
  const packages = new Map<string, BundledCopy[]>();
  for (const [name, all] of groupBy(release.files, ({ installation }) => installation?.name)) {
    if (name === undefined) continue;
    // A source whose folder is not known is no evidence of another copy.
    const knownFolder = all.find(({ installation }) => installation?.path)?.installation?.path;
    const byFolder = groupBy(all, ({ installation }) => installation?.path ?? knownFolder ?? null);
    const copies: BundledCopy[] = [];
    for (const [path, files] of byFolder) {
      const bytes = files.reduce((sum, file) => sum + release.bytesOf(file), 0);
      if (bytes > 0) copies.push({ path, ...(yield* versionOfCopy(reader, name, files)), bytes });
    }
    packages.set(
      name,
      copies.sort((a, b) => b.bytes - a.bytes),
    );
  }
  return packages;
}

/** The one version that only these copies have. Null if there are none or several, or one is unknown. */
function versionOnlyIn(
  copies: readonly BundledCopy[],
  others: readonly BundledCopy[],
): string | null {
  const own = copies.filter(
    ({ version }) => !version || others.every((other) => other.version !== version),
  );
  const [only, ...more] = new Set(own.map(({ version }) => version));
  return more.length === 0 ? (only ?? null) : null;
}

function statusOf(
  { before, after }: ComparedPackage['copies'],
  sources: readonly ComparedSource[],
): PackageStatus {
  if (before.length === 0) return 'added';
  if (after.length === 0) return 'removed';
  const [from, to] = [versionOnlyIn(before, after), versionOnlyIn(after, before)];
  if (from && to) {
    const order = compareReleases(from, to);
    if (!order) return 'changed';
    return order < 0 ? 'upgraded' : 'downgraded';
  }
  return sources.every(({ status }) => status === 'same') ? 'same' : 'changed';
}

export function* comparePackages(
  reader: BuildReader,
  releases: BeforeAfter<MeasuredRelease>,
  allSources: readonly ComparedSource[],
): Steps<ComparedPackage[]> {
  const earlier = yield* copiesIn(reader, releases.before);
  const later = yield* copiesIn(reader, releases.after);
  const packages: ComparedPackage[] = [];
  for (const [name, sources] of groupBy(allSources, (source) => source.package)) {
    const sizes = sumOfChanges(sources);
    if (name === null || sizes.before + sizes.after === 0) continue;
    const copies = { before: earlier.get(name) ?? [], after: later.get(name) ?? [] };
    const isNewlyDuplicated = copies.after.length > Math.max(copies.before.length, 1);
    packages.push({ name, status: statusOf(copies, sources), ...sizes, copies, isNewlyDuplicated });
  }
  return packages.sort(largestChangeFirst);
}
