import { lazy } from '../support/lazy';

/** Making one takes about 10 ms, and most commands need none. */
const collator = lazy(() => new Intl.Collator('en', { numeric: true }));

/** Orders text with its numbers by value, so that `1.9` comes before `1.10`. */
export function compareNaturally(a: string, b: string): number {
  return collator().compare(a, b);
}
