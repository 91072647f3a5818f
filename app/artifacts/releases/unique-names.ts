import { groupBy } from '../../base/support/collections';
import type { Release } from './release';

/** A release whose name another may also have. */
export interface NamedRelease extends Release {
  /** Its folder or archive, or whatever else no release of the same name has. */
  readonly path: string;
}

/** For each path, the last folders in which it differs from the others. */
function differences(paths: readonly string[]): string[] {
  const reversed = paths.map((path) =>
    path
      .replace(/!(?=\/|$)/, '')
      .split('/')
      .reverse(),
  );
  const longest = Math.max(...reversed.map(({ length }) => length));
  const between = (from: number, to: number): string[] =>
    reversed.map((parts) => parts.slice(from, to).reverse().join('/'));
  let from = 0;
  while (from < longest && new Set(between(from, from + 1)).size === 1) from++;
  for (let to = from + 1; to <= longest; to++) {
    if (new Set(between(from, to)).size === paths.length) return between(from, to);
  }
  return [...paths];
}

/** Makes `shop (blue)` and `shop (green)` of two releases called `shop`. */
export function withUniqueNames(releases: readonly NamedRelease[]): Release[] {
  const byName = groupBy(releases, ({ name }) => name);
  const taken = new Set(byName.keys());
  return [...byName].flatMap(([name, sameName]): Release[] => {
    if (sameName.length === 1) return [{ name, builds: sameName[0].builds }];
    const qualifiers = differences(sameName.map(({ path }) => path));
    return sameName.map(({ builds, path }, index) => {
      if (qualifiers[index] === name) return { name, builds };
      // A folder may itself be called `shop (blue)`.
      const qualified = `${name} (${qualifiers[index]})`;
      return { name: taken.has(qualified) ? `${name} (${path})` : qualified, builds };
    });
  });
}
