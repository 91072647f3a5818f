import type { Repository } from './repository';

/** How many parts two paths share at their ends. */
function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

function pathSegments(path: string): string[] {
  return path.split('/').filter((part) => part !== '' && part !== '.' && part !== '..');
}

/**
 * The paths in the named folder that a source's name may mean. Either the name or the path in the
 * folder must end with the other: a map may name `src/a.ts` or `/build/shop/src/a.ts`. Only the
 * closest matches count, so `web/src/a.ts` never means `api/src/a.ts` where both exist.
 */
export function matchingPaths(
  { folder }: Pick<Repository, 'folder'>,
  name: string,
  paths: Iterable<string>,
): string[] {
  const nameParts = pathSegments(name);
  const prefix = folder ? `${folder}/` : '';
  const ranked = [...new Set(paths)]
    .filter((path) => path.endsWith(nameParts.at(-1) ?? '/'))
    .map((path) => ({ path, shared: sharedEnding(nameParts, pathSegments(path)) }));
  const best = ranked.reduce((most, { shared }) => Math.max(most, shared), 0);
  return ranked
    .filter(({ path, shared }) => shared === best && path.startsWith(prefix))
    .map(({ path }) => path)
    .filter(
      (path) => best >= Math.min(nameParts.length, pathSegments(path.slice(prefix.length)).length),
    );
}
