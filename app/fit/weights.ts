import type { Observation } from './checks/observation';
import measured from './weights.json';

/**
 * By table, check and outcome: the logarithm of how much more often a real frame gives that outcome
 * in its own build than where a neighbouring release has moved its code. `npm run accuracy` derives
 * them.
 */
export type Weights = Record<string, Record<string, Record<string, number>>>;

const WEIGHTS: Weights = measured;

/** What was never observed counts neither for a build nor against it. */
export function weightOf(table: string, observations: readonly Observation[]): number {
  const checks = WEIGHTS[table];
  return observations.reduce((sum, [check, outcome]) => sum + (checks?.[check]?.[outcome] ?? 0), 0);
}
