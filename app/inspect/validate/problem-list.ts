import type { Occurrence, Problem } from '../../api/problems';
import { LIMITS } from '../../base/limits';
import type { ReasonCode } from '../../base/reason-codes';
import { getOrCompute } from '../../base/support/lazy';

/** A message, or a function that builds the occurrence only if it will be listed. */
type Finding = string | (() => Occurrence);

/** Collects problems, grouping those of one code. */
export class ProblemList {
  private readonly groups = new Map<
    ReasonCode,
    Omit<Problem, 'count' | 'occurrences'> & { count: number; occurrences: Occurrence[] }
  >();

  error(code: ReasonCode, finding: Finding): void {
    this.add('error', code, finding);
  }

  warn(code: ReasonCode, finding: Finding): void {
    this.add('warning', code, finding);
  }

  count(code: ReasonCode): number {
    return this.groups.get(code)?.count ?? 0;
  }

  /**
   * Removes all problems with this code, when they turn out to be noise or caused by another
   * problem.
   */
  withdraw(code: ReasonCode): void {
    this.groups.delete(code);
  }

  /** Adds the problems of another list, which has none of this one's codes. */
  append(other: ProblemList): void {
    for (const [code, group] of other.groups) this.groups.set(code, group);
  }

  /** Errors first. */
  all(): Problem[] {
    return [...this.groups.values()].sort(
      (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
    );
  }

  private add(severity: Problem['severity'], code: ReasonCode, finding: Finding): void {
    const group = getOrCompute(this.groups, code, () => ({
      severity,
      code,
      count: 0,
      occurrences: [],
    }));
    if (++group.count > LIMITS.listedProblems) return;
    group.occurrences.push(typeof finding === 'string' ? { text: finding } : finding());
  }
}
