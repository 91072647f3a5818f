import type { Problem } from '../../api/problems';

/** Which problems fail a validation. With neither field, every error does. */
export interface Gate {
  readonly failOn?: Problem['severity'];
  readonly ignore?: readonly string[];
}

export function isIgnored({ ignore = [] }: Gate, { code }: Problem): boolean {
  return ignore.includes(code);
}

export function passes(gate: Gate, problems: readonly Problem[]): boolean {
  return problems
    .filter((problem) => !isIgnored(gate, problem))
    .every(({ severity }) => severity === 'warning' && gate.failOn !== 'warning');
}

/** With a gate, results say whether they passed it, since a valid map may fail and an invalid one pass. */
export function isSet({ failOn, ignore }: Gate): boolean {
  return failOn !== undefined || ignore !== undefined;
}
