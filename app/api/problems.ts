import type { Position } from '../base/position';
import type { ReasonCode } from '../base/reason-codes';

export interface Occurrence {
  readonly text: string;
  /** The generated position where the problem is. */
  readonly position?: Position;
  /** For a problem in `mappings`: the segment's 0-based index on its line, and its text. */
  readonly segment?: { readonly index: number; readonly value: string };
}

/** One kind of problem in a map, with all its occurrences counted together. */
export interface Problem {
  /** An error breaks the standard. A warning makes a valid map less useful. */
  readonly severity: 'error' | 'warning';
  readonly code: ReasonCode;
  readonly count: number;
  /** Only the first few occurrences. `count` includes the rest. */
  readonly occurrences: readonly Occurrence[];
}
