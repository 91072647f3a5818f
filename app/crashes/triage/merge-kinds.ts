import { groupBy } from '../../base/support/collections';
import { remember } from '../../base/support/lazy';
import type { Signature } from './signature';

/** Further out, the ways to one bug differ as much as the ways to two. */
const TELLING_CALLERS = 2;
/** Each pair of ways to one function is compared, so only the commonest take part. */
const MAX_WAYS_COMPARED = 100;

export interface Kind extends Pick<Signature, 'callers' | 'line' | 'engine'> {
  readonly count: number;
}

/** The kinds of crash in one function that have the same nearest callers. */
interface Way<K extends Kind> {
  readonly nearest: readonly string[];
  readonly kinds: K[];
}

export interface Bug<K extends Kind> {
  /** Tells it from the other bugs in its function. */
  readonly key: readonly string[];
  readonly kinds: readonly K[];
}

export function countOf(kinds: readonly Kind[]): number {
  return kinds.reduce((sum, { count }) => sum + count, 0);
}

function isSubsequence(part: readonly string[], whole: readonly string[]): boolean {
  let matched = 0;
  for (const caller of whole) if (caller === part[matched]) matched++;
  return matched >= part.length;
}

/** Whether `short` could be `full` as a limit on depth, or Safari's tail calls, would leave it. */
function couldBe(short: Way<Kind>, full: Way<Kind>): boolean {
  if (short.nearest.every((caller, index) => caller === full.nearest[index])) return true;
  return (
    short.kinds.every(({ engine }) => engine.includes('javascriptcore')) &&
    full.kinds.some(({ callers }) => isSubsequence(short.nearest, callers))
  );
}

/** A trace that lacks some callers joins a fuller one only where it could be no other. */
function waysOf<K extends Kind>(kinds: Iterable<K>): Way<K>[] {
  const byNearest = new Map<string, Way<K>>();
  for (const kind of kinds) {
    const nearest = kind.callers.slice(0, TELLING_CALLERS);
    remember(byNearest, nearest.join('\0'), () => ({ nearest, kinds: [] })).kinds.push(kind);
  }
  const ways = [...byNearest.values()].sort((a, b) => countOf(b.kinds) - countOf(a.kinds));
  const compared = ways.slice(0, MAX_WAYS_COMPARED);
  const fullerThan = (way: Way<K>, among: readonly Way<K>[]): Way<K>[] =>
    among.filter((other) => couldBe(way, other) && !couldBe(other, way));
  const fullest = compared.filter((way) => fullerThan(way, compared).length === 0);

  const joins = compared.flatMap((way) => {
    const [only, other] = fullerThan(way, fullest);
    return only && !other ? [{ way, only }] : [];
  });
  for (const { way, only } of joins) for (const kind of way.kinds) only.kinds.push(kind);
  const joined = new Set(joins.map(({ way }) => way));
  return ways.filter((way) => !joined.has(way));
}

/** Engines blame different lines for one fault, so it takes one engine that names two to show two bugs. */
function splitByLine<K extends Kind>({ nearest, kinds }: Way<K>): Bug<K>[] {
  const distinct = (keyOf: (kind: K) => string): number => new Set(kinds.map(keyOf)).size;
  const isOneBug =
    distinct(({ engine, line }) => `${engine} ${line}`) === distinct(({ engine }) => engine);
  if (isOneBug) return [{ key: nearest, kinds }];
  const byLine = groupBy(kinds, ({ line }) => line);
  return [...byLine].map(([line, onLine]) => ({ key: [...nearest, line], kinds: onLine }));
}

/** Sorts the kinds of crash in one function into bugs. */
export function mergeKinds<K extends Kind>(kinds: Iterable<K>): Bug<K>[] {
  return waysOf(kinds).flatMap(splitByLine);
}
