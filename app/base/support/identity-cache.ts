import { getOrCompute } from './lazy';

type Level = WeakMap<object, unknown>;

const newLevel = (): Level => new WeakMap();

/**
 * Creates a cache whose key is some objects, compared by identity. A value is freed with any of
 * them. Each owner costs a table, so `item` should be the object of which there are most.
 */
export function identityCache<V>(): (
  owners: readonly object[],
  item: object,
  compute: () => V,
) => V {
  const root = newLevel();
  return (owners, item, compute) => {
    let level = root;
    for (const owner of owners) level = getOrCompute(level, owner, newLevel) as Level;
    return getOrCompute(level, item, compute) as V;
  };
}
