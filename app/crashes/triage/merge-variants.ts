import { groupBy } from '../../base/support/collections';
import { getOrCompute } from '../../base/support/lazy';
import type { Signature } from './signature';

/** How many of the nearest callers distinguish bugs. Callers further out vary even for one bug. */
const COMPARED_CALLERS = 2;
/** Comparing call paths takes quadratic time, so only the most common ones are compared. */
const MAX_PATHS_COMPARED = 100;

/** Crashes in one function that have the same callers, line and engine. */
export interface CrashVariant extends Pick<Signature, 'callers' | 'line' | 'engine'> {
  readonly count: number;
}

/** The variants in one function that have the same nearest callers. */
interface CallPath<Variant extends CrashVariant> {
  readonly nearest: readonly string[];
  readonly variants: Variant[];
}

export interface Bug<Variant extends CrashVariant> {
  /** Distinguishes it from other bugs in the same function. */
  readonly key: readonly string[];
  readonly variants: readonly Variant[];
}

export function countOf(counted: ReadonlyArray<{ readonly count: number }>): number {
  return counted.reduce((sum, { count }) => sum + count, 0);
}

function isSubsequence(part: readonly string[], whole: readonly string[]): boolean {
  let matched = 0;
  for (const caller of whole) if (caller === part[matched]) matched++;
  return matched >= part.length;
}

/**
 * Whether `short` could be `full` with callers missing, because of a stack depth limit or Safari's
 * tail calls.
 */
function mayBeTruncationOf(short: CallPath<CrashVariant>, full: CallPath<CrashVariant>): boolean {
  if (short.nearest.every((caller, index) => caller === full.nearest[index])) return true;
  return (
    short.variants.every(({ engine }) => engine.includes('javascriptcore')) &&
    full.variants.some(({ callers }) => isSubsequence(short.nearest, callers))
  );
}

/**
 * Groups variants by their nearest callers. A path with missing callers is merged into a complete
 * one only if exactly one fits.
 */
function callPathsOf<Variant extends CrashVariant>(
  variants: Iterable<Variant>,
): CallPath<Variant>[] {
  const byNearest = new Map<string, CallPath<Variant>>();
  for (const variant of variants) {
    const nearest = variant.callers.slice(0, COMPARED_CALLERS);
    getOrCompute(byNearest, nearest.join('\0'), () => ({ nearest, variants: [] })).variants.push(
      variant,
    );
  }
  const paths = [...byNearest.values()].sort((a, b) => countOf(b.variants) - countOf(a.variants));
  const compared = paths.slice(0, MAX_PATHS_COMPARED);
  const moreCompleteThan = (
    path: CallPath<Variant>,
    among: readonly CallPath<Variant>[],
  ): CallPath<Variant>[] =>
    among.filter((other) => mayBeTruncationOf(path, other) && !mayBeTruncationOf(other, path));
  const mostComplete = compared.filter((path) => moreCompleteThan(path, compared).length === 0);

  const joins = compared.flatMap((path) => {
    const [target, other] = moreCompleteThan(path, mostComplete);
    return target && !other ? [{ path, target }] : [];
  });
  for (const { path, target } of joins)
    for (const variant of path.variants) target.variants.push(variant);
  const joined = new Set(joins.map(({ path }) => path));
  return paths.filter((path) => !joined.has(path));
}

/**
 * Engines report different lines for the same bug, so split by line only if one engine reports two
 * lines.
 */
function splitByLine<Variant extends CrashVariant>({
  nearest,
  variants,
}: CallPath<Variant>): Bug<Variant>[] {
  const distinct = (keyOf: (variant: Variant) => string): number =>
    new Set(variants.map(keyOf)).size;
  const isOneBug =
    distinct(({ engine, line }) => `${engine} ${line}`) === distinct(({ engine }) => engine);
  if (isOneBug) return [{ key: nearest, variants }];
  const byLine = groupBy(variants, ({ line }) => line);
  return [...byLine].map(([line, onLine]) => ({ key: [...nearest, line], variants: onLine }));
}

/** Groups the crash variants of one function into bugs. */
export function mergeVariants<Variant extends CrashVariant>(
  variants: Iterable<Variant>,
): Bug<Variant>[] {
  return callPathsOf(variants).flatMap(splitByLine);
}
