import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { type Contribution, type Contributions, groupsOf, textOf } from './contributions';

// The maps of one release may reach one folder by different paths. SvelteKit moves its client's maps
// after writing them, and Turbopack writes `turbopack:///[project]/` for the browser but relative
// paths for the server. Taken as written, every package in both would look bundled twice.

/** `../app/` and `node_modules/a/node_modules/b` for the package folder that joins them. */
function splitFolder({ installation }: Contribution): { root: string; rest: string } {
  const path = installation?.path ?? '';
  const at = Math.max(path.search(/(?<=^|\/)node_modules\//), 0);
  return { root: path.slice(0, at), rest: path.slice(at) };
}

function haveDifferentText(a: readonly Contribution[], b: readonly Contribution[]): boolean {
  const byPath = groupBy(a, ({ path }) => path);
  return b.some((file) => {
    const texts = (byPath.get(file.path) ?? []).map(textOf).filter((text) => text !== null);
    const text = texts.length > 0 ? textOf(file) : null;
    return text !== null && !texts.includes(text);
  });
}

/** Joins each group to the first earlier one that it does not differ from. */
function cluster(
  groups: readonly Contributions[],
  differ: (a: Contributions, b: Contributions) => boolean,
): Contributions[] {
  const clusters: Contributions[] = [];
  for (const group of groups) {
    const at = clusters.findIndex((earlier) => !differ(earlier, group));
    const earlier = clusters[at];
    if (earlier) clusters[at] = [...earlier, ...group];
    else clusters.push(group);
  }
  return clusters;
}

function shareChunk(a: Contributions, b: Contributions): boolean {
  const chunks = new Set(a.map(({ chunk }) => chunk));
  return b.some(({ chunk }) => chunks.has(chunk));
}

/**
 * Two folders of a package that differ only before `node_modules` are one copy, unless one map names
 * both roots, or a file's text differs between them.
 */
function* mergePackages(installed: readonly Contribution[]): Steps<Contribution[]> {
  const chunksByRoot = new Map(
    [...groupBy(installed, (each) => splitFolder(each).root)].map(([root, group]) => [
      root,
      new Set(group.map(({ chunk }) => chunk)),
    ]),
  );
  const areInOneMap = ([a]: Contributions, [b]: Contributions): boolean => {
    const [first = [], second] = [a, b].map((each) => chunksByRoot.get(splitFolder(each).root));
    return [...first].some((chunk) => second?.has(chunk));
  };
  const differ = (a: Contributions, b: Contributions): boolean =>
    areInOneMap(a, b) || shareChunk(a, b) || haveDifferentText(a, b);

  const merged: Contribution[][] = [];
  for (const samePackage of groupsOf(installed, (each) => splitFolder(each).rest)) {
    const folders = groupsOf(samePackage, ({ installation }) => installation?.path);
    const copies = folders.length === 1 ? [] : cluster(folders, differ);
    if (copies.length === 0) merged.push(samePackage);
    for (const copy of copies) {
      const [{ installation }] = copy;
      const identityOf = ({ path }: Contribution): string => `${installation?.path}/${path}`;
      merged.push(copy.map((each) => ({ ...each, installation, identity: identityOf(each) })));
    }
    yield;
  }
  return merged.flat();
}

/** Sources in different chunks that have one name and one text are one file. */
function* mergeFiles(files: readonly Contribution[]): Steps<Contribution[]> {
  const merged: Contribution[][] = [];
  for (const sameName of groupsOf(files, ({ displayName }) => displayName)) {
    const places = groupsOf(sameName, ({ identity }) => identity);
    const byText = groupBy(places, ([first]) => (places.length > 1 && textOf(first)) || first);
    for (const sameText of byText.values()) {
      const [[{ identity }]] = sameText;
      const all = sameText.flat();
      // A map that names both places shows that they are two files.
      const isOneFile = new Set(all.map(({ chunk }) => chunk)).size === all.length;
      merged.push(isOneFile ? all.map((each) => ({ ...each, identity })) : all);
    }
    yield;
  }
  return merged.flat();
}

/** Gives one identity to a package or a file that different maps reach by different paths. */
export function* mergeRoots(contributions: readonly Contribution[]): Steps<Contribution[]> {
  const isInFolder = ({ installation }: Contribution): boolean => Boolean(installation?.path);
  const packages = yield* mergePackages(contributions.filter(isInFolder));
  const files = yield* mergeFiles(contributions.filter((each) => !isInFolder(each)));
  return [...packages, ...files];
}
