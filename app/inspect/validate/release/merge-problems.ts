import type { Occurrence, Problem } from '../../../api/problems';
import { LIMITS } from '../../../base/limits';
import { groupBy } from '../../../base/support/collections';

export interface FileProblem {
  /** The path from the opened folder. Null if the problem's text says which file it is about. */
  readonly file: string | null;
  readonly problem: Problem;
}

/** One kind of problem, across all the files that have it. */
export interface MergedProblem extends Problem {
  /** Every file that has it. */
  readonly files: readonly string[];
  /** The first occurrence in each of the first few files. */
  readonly occurrences: ReadonlyArray<Occurrence & Pick<FileProblem, 'file'>>;
}

/** Errors come first. */
export function mergeProblems(found: readonly FileProblem[]): MergedProblem[] {
  const groups = groupBy(found, ({ problem }) => `${problem.severity} ${problem.code}`);
  const merged = [...groups.values()].map((group) => ({
    severity: group[0].problem.severity,
    code: group[0].problem.code,
    count: group.reduce((sum, { problem }) => sum + problem.count, 0),
    files: [...new Set(group.flatMap(({ file }) => file ?? []))],
    occurrences: group
      .slice(0, LIMITS.listedProblems)
      .flatMap(({ file, problem }) =>
        problem.occurrences.slice(0, 1).map((occurrence) => ({ ...occurrence, file })),
      ),
  }));
  return merged.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
