/**
 * Binary search for the last index below `count` at which `holds` is true, or -1. `holds` must be
 * true up to some index and false after it.
 */
export function lastWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** All the items that share the highest score. */
export function highestScoring<T>(items: readonly T[], score: (item: T) => number): T[] {
  const scores = items.map(score);
  const best = scores.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);
  return items.filter((_, index) => scores[index] === best);
}
