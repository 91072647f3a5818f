import type { Observation } from './checks/observation';
import measured from './weights.json';

/**
 * By table, check and outcome: the logarithm of how much more often a real frame gives that outcome
 * in its own build than where a neighbouring release has moved its code. `npm run accuracy` derives
 * them.
 */
export type Weights = Record<string, Record<string, Record<string, number>>>;

const WEIGHTS: Weights = measured;

/** `caller: token` for `caller of a method: token`. */
export function broaderCheck(check: string): string {
  return check.replace(/^caller of [^:,]+/, 'caller');
}

/** What was never observed counts neither for a build nor against it. */
export function weightOf(table: string, observations: readonly Observation[]): number {
  const checks = WEIGHTS[table] ?? {};
  const weights = observations.map(
    ([check, outcome]) => checks[check]?.[outcome] ?? checks[broaderCheck(check)]?.[outcome] ?? 0,
  );
  return weights.reduce((sum, weight) => sum + weight, 0);
}
