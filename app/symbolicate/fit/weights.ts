import type { Observation } from './checks/observation';
import measured from './weights.json';

/**
 * Log-likelihood ratios, by table, check and outcome: how much more often a real frame gives that
 * outcome in its own build than where a neighbouring release has moved its code. `npm run accuracy`
 * derives them.
 */
export type Weights = Record<string, Record<string, Record<string, number>>>;

const WEIGHTS: Weights = measured;

/** The more general check to fall back on: `caller: token` for `caller of a method: token`. */
export function broaderCheck(check: string): string {
  return check.replace(/^caller of [^:,]+/, 'caller');
}

/** The sum of the observations' weights. An outcome that is not in the table counts as 0. */
export function weightOf(table: string, observations: readonly Observation[]): number {
  const checks = WEIGHTS[table] ?? {};
  const weights = observations.map(
    ([check, outcome]) => checks[check]?.[outcome] ?? checks[broaderCheck(check)]?.[outcome] ?? 0,
  );
  return weights.reduce((sum, weight) => sum + weight, 0);
}
