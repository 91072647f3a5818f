import {
  type BeforeAfter,
  type ComparedRelease,
  type Comparison,
  largestChangeFirst,
  type NamedChange,
  sumOfChanges,
} from '../../api/comparison';
import { sumOrNull } from '../../api/present/size-text';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { Release } from '../../artifacts/releases/release';
import type { Ports } from '../../base/ports';
import { groupBy } from '../../base/support/collections';
import { runWithPauses } from '../../base/support/steps';
import { compressedSizes } from '../size/compressed-size';
import { sum } from '../size/size-tree';
import { comparePackages } from './compare-packages';
import { compareSources } from './compare-sources';
import { comparisonReasons } from './comparison-reasons';
import { type MeasuredRelease, measureRelease } from './measured-release';

type Context = BuildReader & Pick<Ports, 'pause' | 'compressedLength'>;

async function totalsOf(
  context: Context,
  { name, chunks }: MeasuredRelease,
): Promise<ComparedRelease> {
  const builds = chunks.map(({ build }) => build);
  return {
    name,
    bytes: sum(chunks),
    gzip: sumOrNull(await compressedSizes(context, builds, 'gzip')),
    chunks: chunks.length,
    measured: chunks.every(({ measured }) => measured === 'file') ? 'file' : 'map',
  };
}

function compareOverhead({ before, after }: BeforeAfter<MeasuredRelease>): NamedChange[] {
  const overheadOf = ({ chunks }: MeasuredRelease) => chunks.flatMap(({ overhead }) => overhead);
  const parts = [
    ...overheadOf(before).map(({ name, bytes }) => ({ name, before: bytes, after: 0 })),
    ...overheadOf(after).map(({ name, bytes }) => ({ name, before: 0, after: bytes })),
  ];
  return [...groupBy(parts, ({ name }) => name)]
    .map(([name, changes]) => ({ name, ...sumOfChanges(changes) }))
    .sort(largestChangeFirst);
}

/** Compares two sets of builds source by source, whichever chunks the sources are in. */
export async function compareBuilds(
  context: Context,
  before: Release,
  after: Release,
): Promise<Comparison> {
  const { pause } = context;
  const releases = {
    before: await runWithPauses(measureRelease(context, before), pause),
    after: await runWithPauses(measureRelease(context, after), pause),
  };
  // Against a release with no maps, every source would seem to be added or removed.
  const hasSources = releases.before.files.length > 0 && releases.after.files.length > 0;
  const sources = hasSources ? await runWithPauses(compareSources(context, releases), pause) : [];
  const packages = await runWithPauses(comparePackages(context, releases, sources), pause);
  return {
    before: await totalsOf(context, releases.before),
    after: await totalsOf(context, releases.after),
    sources,
    packages,
    overhead: hasSources ? compareOverhead(releases) : [],
    reasons: comparisonReasons(releases, sources, packages),
  };
}
