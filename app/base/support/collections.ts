import { getOrCompute } from './lazy';

export type NonEmpty<T> = [T, ...T[]];

/** Groups items by key, keeping their order. Node 20 has no `Map.groupBy`. */
export function groupBy<T, Key>(
  items: Iterable<T>,
  keyOf: (item: T) => Key,
): Map<Key, NonEmpty<T>> {
  const groups = new Map<Key, T[]>();
  for (const item of items) getOrCompute(groups, keyOf(item), () => []).push(item);
  return groups as Map<Key, NonEmpty<T>>;
}

/** A copy of a set, with an item taken out if it was in, and put in if it was not. */
export function withToggled<T>(set: ReadonlySet<T>, item: T): Set<T> {
  const copy = new Set(set);
  if (!copy.delete(item)) copy.add(item);
  return copy;
}
