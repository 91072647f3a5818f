/** Consecutive values, from index `first` to index `last`. */
export interface Run {
  readonly first: number;
  readonly last: number;
  readonly sum: number;
}

/** The run with the greatest sum among those that include `values[at]`. */
export function bestRunThrough(values: readonly number[], at: number): Run {
  let before = { first: at, sum: 0 };
  for (let index = at - 1, sum = 0; index >= 0; index--) {
    sum += values[index] ?? 0;
    if (sum > before.sum) before = { first: index, sum };
  }
  let after = { last: at, sum: Number.NEGATIVE_INFINITY };
  for (let index = at, sum = 0; index < values.length; index++) {
    sum += values[index] ?? 0;
    if (sum > after.sum) after = { last: index, sum };
  }
  return { first: before.first, last: after.last, sum: before.sum + after.sum };
}

/** The greatest sum of any run. */
export function bestSum(values: readonly number[]): number {
  let best = 0;
  let sum = 0;
  for (const value of values) {
    sum = Math.max(sum + value, 0);
    best = Math.max(best, sum);
  }
  return best;
}
