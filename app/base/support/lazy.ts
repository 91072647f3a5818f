/** Runs `compute` on the first call, and gives its value from then on. */
export function lazy<T>(compute: () => T): () => T {
  let computed: { value: T } | undefined;
  return () => {
    computed ??= { value: compute() };
    return computed.value;
  };
}

interface KeyedCache<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value kept for `key`, computed and kept on first use. */
export function remember<K, V>(store: KeyedCache<K, V>, key: K, compute: () => V): V {
  const known = store.get(key);
  if (known !== undefined) return known;
  const value = compute();
  store.set(key, value);
  return value;
}

const MAX_REMEMBERED = 20_000;

/**
 * Keeps values for as long as their owner lives, up to a bound for each owner. A log names the same
 * few thousand places again and again, in ever different traces.
 */
export function memoBy<Owner extends object, V>(): (
  owner: Owner,
  key: string | number,
  compute: () => V,
) => V {
  const byOwner = new WeakMap<Owner, Map<string | number, V>>();
  return (owner, key, compute) => {
    const values = remember(byOwner, owner, () => new Map());
    if (values.size > MAX_REMEMBERED) values.clear();
    return remember(values, key, compute);
  };
}
