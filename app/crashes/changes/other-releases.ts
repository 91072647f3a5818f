import type { OtherRelease, ReleaseOrder } from '../../api/changes';
import { compareReleases } from '../../api/release';
import { hasMap } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { sourceNames } from '../../artifacts/builds/source-index';
import type { Release } from '../../artifacts/releases/release';
import type { Steps } from '../../base/support/steps';

export interface OrderedRelease extends OtherRelease, Release {}

export function orderOf({ name }: Release, crashed: Release): ReleaseOrder {
  const order = compareReleases(name, crashed.name);
  if (order === null) return 'unknown';
  return order < 0 ? 'earlier' : 'later';
}

function* fileNamesIn(openBuilds: OpenBuilds, { builds }: Release): Steps<Set<string>> {
  const names = new Set<string>();
  for (const build of builds.filter(hasMap)) {
    for (const name of sourceNames(openBuilds, build)) names.add(name);
    yield;
  }
  return names;
}

/** Releases of one program share most of the smaller one's files. One with no maps may be one. */
function isSameProgram(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  const shared = [...a].filter((name) => b.has(name)).length;
  return 2 * shared >= Math.min(a.size, b.size);
}

/** The other releases of a program: the later and earlier ones, latest first, and then the rest. */
export function* otherReleases(openBuilds: OpenBuilds, crashed: Release): Steps<OrderedRelease[]> {
  const candidates = openBuilds.releases.list().filter(({ name }) => name !== crashed.name);
  if (candidates.length === 0) return [];
  const files = yield* fileNamesIn(openBuilds, crashed);
  const others: OrderedRelease[] = [];
  for (const release of candidates) {
    if (isSameProgram(files, yield* fileNamesIn(openBuilds, release)))
      others.push({ ...release, order: orderOf(release, crashed) });
  }
  const latestFirst = (order: ReleaseOrder): OrderedRelease[] =>
    others
      .filter((each) => each.order === order)
      .sort((a, b) => compareReleases(b.name, a.name) ?? 0);
  return [...latestFirst('later'), ...latestFirst('earlier'), ...latestFirst('unknown')];
}

/** The release before the crash's, or else the only other one if its order is unknown. */
export function defaultRelease(
  others: readonly OrderedRelease[],
  tied: readonly string[],
): OrderedRelease | null {
  const earlier = others.filter(({ order }) => order === 'earlier');
  const [unordered, another] = others.filter(({ order }) => order === 'unknown');
  const before = earlier.find(({ name }) => !tied.includes(name)) ?? earlier[0];
  return before ?? (another ? null : (unordered ?? null));
}
