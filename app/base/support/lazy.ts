/** Returns a function that runs `compute` on its first call and caches the result. */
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

/** Returns the value stored under `key`, computing and storing it first if there is none. */
export function getOrCompute<K, V>(store: KeyedCache<K, V>, key: K, compute: () => V): V {
  const known = store.get(key);
  if (known !== undefined) return known;
  const value = compute();
  store.set(key, value);
  return value;
}

const MAX_VALUES_PER_OWNER = 20_000;

/**
 * Creates a cache of values for each owner object, freed with the owner and cleared when it grows
 * too large. It pays off on logs, whose stack traces repeat the same few thousand positions.
 */
export function memoBy<Owner extends object, V>(): (
  owner: Owner,
  key: string | number,
  compute: () => V,
) => V {
  const byOwner = new WeakMap<Owner, Map<string | number, V>>();
  return (owner, key, compute) => {
    const values = getOrCompute(byOwner, owner, () => new Map());
    if (values.size > MAX_VALUES_PER_OWNER) values.clear();
    return getOrCompute(values, key, compute);
  };
}
