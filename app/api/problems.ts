import type { Position } from '../base/position';
import type { ReasonCode } from '../base/reason-codes';

export interface Occurrence {
  readonly text: string;
  /** The generated position that it concerns. */
  readonly position?: Position;
  /** For a fault in `mappings`: the segment's place on its line, from 0, and its characters. */
  readonly segment?: { readonly index: number; readonly value: string };
}

/** One kind of fault, with its repeats grouped. */
export interface Problem {
  /** An error breaks the standard. A warning makes a valid map less useful. */
  readonly severity: 'error' | 'warning';
  readonly code: ReasonCode;
  readonly count: number;
  /** The first few. */
  readonly occurrences: readonly Occurrence[];
}
