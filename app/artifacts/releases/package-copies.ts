import { groupBy, type NonEmpty } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import type { ClassifiedSource } from '../lookup/classify-source';

// The maps of one release may reach one folder by different paths. SvelteKit moves its client's maps
// after writing them, and Turbopack writes `turbopack:///[project]/` for the browser but relative
// paths for the server. Taken as written, every package in both would look bundled twice.

type Source = Pick<ClassifiedSource, 'installation' | 'identity' | 'path'>;

interface SourceAccess<T> {
  chunkOf(source: T): object;
  /** Null if it is not known. */
  textOf(source: T): string | null;
}

/** `../app/` and `node_modules/a/node_modules/b` for the package folder that joins them. */
function splitFolder({ installation }: Source): { root: string; rest: string } {
  const path = installation?.path ?? '';
  const at = Math.max(path.search(/(?<=^|\/)node_modules\//), 0);
  return { root: path.slice(0, at), rest: path.slice(at) };
}

function haveDifferentText<T extends Source>(
  a: readonly T[],
  b: readonly T[],
  textOf: SourceAccess<T>['textOf'],
): boolean {
  const byPath = groupBy(a, ({ path }) => path);
  return b.some((file) => {
    const texts = (byPath.get(file.path) ?? []).map(textOf).filter((text) => text !== null);
    const text = texts.length > 0 ? textOf(file) : null;
    return text !== null && !texts.includes(text);
  });
}

/** Joins each group to the first earlier one that it does not differ from. */
function cluster<T>(
  groups: readonly NonEmpty<T>[],
  differ: (a: NonEmpty<T>, b: NonEmpty<T>) => boolean,
): NonEmpty<T>[] {
  const clusters: NonEmpty<T>[] = [];
  for (const group of groups) {
    const at = clusters.findIndex((earlier) => !differ(earlier, group));
    const earlier = clusters[at];
    if (earlier) clusters[at] = [...earlier, ...group];
    else clusters.push(group);
  }
  return clusters;
}

/**
 * Gives each copy of a package one folder. Two folders that differ only before `node_modules` are one
 * copy, unless one map names both roots, or a file's text differs between them. Sources in no
 * package's folder come last, unchanged.
 */
export function* mergePackageCopies<T extends Source>(
  sources: readonly T[],
  { chunkOf, textOf }: SourceAccess<T>,
): Steps<T[]> {
  const installed = sources.filter(({ installation }) => installation?.path);
  const chunksByRoot = new Map(
    [...groupBy(installed, (each) => splitFolder(each).root)].map(([root, group]) => [
      root,
      new Set(group.map(chunkOf)),
    ]),
  );
  const areInOneMap = ([a]: NonEmpty<T>, [b]: NonEmpty<T>): boolean => {
    const [first = [], second] = [a, b].map((each) => chunksByRoot.get(splitFolder(each).root));
    return [...first].some((chunk) => second?.has(chunk));
  };
  const shareChunk = (a: NonEmpty<T>, b: NonEmpty<T>): boolean => {
    const chunks = new Set(a.map(chunkOf));
    return b.some((each) => chunks.has(chunkOf(each)));
  };
  const differ = (a: NonEmpty<T>, b: NonEmpty<T>): boolean =>
    areInOneMap(a, b) || shareChunk(a, b) || haveDifferentText(a, b, textOf);

  const merged: T[][] = [];
  for (const samePackage of groupBy(installed, (each) => splitFolder(each).rest).values()) {
    const folders = [...groupBy(samePackage, ({ installation }) => installation?.path).values()];
    const copies = folders.length === 1 ? [] : cluster(folders, differ);
    if (copies.length === 0) merged.push(samePackage);
    for (const copy of copies) {
      const [{ installation }] = copy;
      const identityOf = ({ path }: T): string => `${installation?.path}/${path}`;
      merged.push(copy.map((each) => ({ ...each, installation, identity: identityOf(each) })));
    }
    yield;
  }
  return [...merged.flat(), ...sources.filter(({ installation }) => !installation?.path)];
}
