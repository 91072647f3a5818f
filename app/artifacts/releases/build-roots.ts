import { isAbsolute } from 'pathe';
import { groupBy } from '../../base/support/collections';
import { lastPart } from '../../base/text/paths';
import { sharedLeadingSegments } from '../builds/names';

/** The folders that one project was built in, as each release's paths start. Either may be ''. */
export type BuildRoots = readonly [before: string, after: string];

/** A name as common as `index.ts` says little, and pairing all that have it would be slow. */
const MAX_FILES_OF_ONE_NAME = 20;

function rootsOf(before: string, after: string): BuildRoots {
  const reversed = (path: string): string => path.split('/').reverse().join('/');
  const shared = sharedLeadingSegments(reversed(before), reversed(after));
  const rootOf = (path: string): string =>
    path
      .split('/')
      .slice(0, -shared)
      .map((part) => `${part}/`)
      .join('');
  return [rootOf(before), rootOf(after)];
}

/**
 * Finds the prefixes that differ because two releases were built in different folders, such as
 * `/home/ci/41/` and `C:/work/`. Null if there are none.
 */
export function findBuildRoots(
  before: readonly string[],
  after: readonly string[],
): BuildRoots | null {
  // A new root changes every path of its kind. If some stayed, the others were moved in the project.
  const inAfter = new Set(after);
  const kindsThatStayed = new Set(before.filter((path) => inAfter.has(path)).map(isAbsolute));
  const mayHaveNewRoot = (path: string): boolean => !kindsThatStayed.has(isAbsolute(path));
  const earlier = before.filter(mayHaveNewRoot);
  const later = after.filter(mayHaveNewRoot);

  const byName = groupBy(later, lastPart);
  const votes = earlier.flatMap((path) => {
    const sameName = byName.get(lastPart(path)) ?? [];
    if (sameName.length > MAX_FILES_OF_ONE_NAME) return [];
    return sameName.map((other) => ({ path, roots: rootsOf(path, other) }));
  });
  const [best] = [...groupBy(votes, ({ roots }) => roots.join('\n')).values()].sort(
    (a, b) => b.length - a.length,
  );
  if (!best) return null;
  const [{ path, roots }] = best;
  const sharesFolder = path.slice(roots[0].length).includes('/');
  const isOnlyFile = earlier.length === 1 || later.length === 1;
  if (best.length === 1 && !sharesFolder && !isOnlyFile) return null;

  // The project's own folder often has one name on both machines: `/ci/shop/` and `C:/work/shop/`.
  const project = /^(.*?\/)src\//.exec(path.slice(roots[0].length))?.[1] ?? '';
  const isAllIn = (paths: readonly string[], root: string): boolean =>
    paths.every((each) => each.startsWith(root + project));
  return isAllIn(earlier, roots[0]) && isAllIn(later, roots[1])
    ? [roots[0] + project, roots[1] + project]
    : roots;
}
