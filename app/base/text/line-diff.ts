import { diffArrays } from 'diff';
import { LIMITS } from '../limits';

/** Items that follow each other in both lists. */
export interface Run {
  readonly kind: 'same' | 'removed' | 'added';
  /** Where it starts in each list. In a list that lacks the run, where it would be. */
  readonly before: number;
  readonly after: number;
  readonly count: number;
}

/** Compares two lists of lines or words. Null if they differ in too many places to work out. */
export function diffRuns(before: string[], after: string[]): Run[] | null {
  const changes = diffArrays(before, after, { maxEditLength: LIMITS.diffEdits });
  const next = { before: 0, after: 0 };
  const runs = changes?.map(({ added, removed, count }): Run => {
    const kind = added ? 'added' : removed ? 'removed' : 'same';
    const run = { kind, ...next, count } as const;
    if (!added) next.before += count;
    if (!removed) next.after += count;
    return run;
  });
  return runs ?? null;
}

/** As `diffRuns`, but a line that was only indented differently is the same. */
export function diffLines(before: readonly string[], after: readonly string[]): Run[] | null {
  const trim = (line: string): string => line.trim();
  return diffRuns(before.map(trim), after.map(trim));
}

/** The names, keywords and numbers in some code. */
export function wordsOf(code: string): string[] {
  return code.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** The share of their words that two pieces of code have in common, from 0 to 1. */
export function similarity(a: string, b: string): number {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const unmatched = new Map<string, number>();
  for (const word of first) unmatched.set(word, (unmatched.get(word) ?? 0) + 1);
  let shared = 0;
  for (const word of second) {
    const count = unmatched.get(word) ?? 0;
    if (count > 0) shared++;
    unmatched.set(word, count - 1);
  }
  return shared === 0 ? 0 : (2 * shared) / (first.length + second.length);
}

/** Code is taken for an edit of other code only if they share at least this much. */
export const MIN_SIMILARITY = 0.5;

/** The candidate whose text is most like `code`, if it is alike enough. The first wins a tie. */
export function mostSimilar<T>(
  code: string,
  candidates: readonly T[],
  textOf: (candidate: T) => string,
): T | undefined {
  const scored = candidates.map((each) => ({ each, score: similarity(code, textOf(each)) }));
  const [best] = scored.sort((a, b) => b.score - a.score);
  return best && best.score >= MIN_SIMILARITY ? best.each : undefined;
}
