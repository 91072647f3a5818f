import fuzzysort from 'fuzzysort';

interface Item {
  readonly path: string;
  readonly isLibrary: boolean;
}

export interface Ranking<T> {
  readonly best: ReadonlyArray<{ readonly item: T; readonly indexes: readonly number[] }>;
  readonly total: number;
}

const LIBRARY_WEIGHT = 0.7;
/** A match among the folders counts for less than one in the file's name. */
const FOLDER_WEIGHT = 0.6;

function nameStart({ path }: Item): number {
  return path.lastIndexOf('/') + 1;
}

/** The paths that hold the typed letters in order. The person's own code comes before its equals. */
export function rankPaths<T extends Item>(
  text: string,
  items: readonly T[],
  limit: number,
): Ranking<T> {
  if (text === '') {
    const ownFirst = items.toSorted((a, b) => Number(a.isLibrary) - Number(b.isLibrary));
    const best = ownFirst.slice(0, limit).map((item) => ({ item, indexes: [] }));
    return { best, total: items.length };
  }
  const found = fuzzysort.go(text.replaceAll('\\', '/'), items, {
    keys: [(item) => item.path.slice(nameStart(item)), 'path'],
    limit,
    threshold: 0,
    scoreFn: ({ 0: name, 1: path, score, obj }) => {
      const own = Math.max(name?.score ?? 0, (path?.score ?? 0) * FOLDER_WEIGHT);
      return Math.min(own, score) * (obj.isLibrary ? LIBRARY_WEIGHT : 1);
    },
  });
  const best = found.map(({ obj: item }) => {
    const start = nameStart(item);
    const inName = fuzzysort.single(text, item.path.slice(start))?.indexes.map((at) => at + start);
    return { item, indexes: inName ?? fuzzysort.single(text, item.path)?.indexes ?? [] };
  });
  return { best, total: found.total };
}
