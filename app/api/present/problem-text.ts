import { formatCount, plural } from '../../base/wording/quantities';
import type { Problem } from '../problems';

export function problemText({ occurrences, count }: Problem): string {
  const repeats = count > 1 ? ` (${formatCount(count - 1)} more like it)` : '';
  return `${occurrences[0]?.text}${repeats}`;
}

/** `1 error, 2 warnings`, or `no problems`. */
export function formatProblemCounts(problems: readonly Problem[]): string {
  const parts = (['error', 'warning'] as const).flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count > 0 ? plural(count, severity) : [];
  });
  return parts.join(', ') || 'no problems';
}
