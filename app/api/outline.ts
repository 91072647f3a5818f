import type { Addressing, Position, Span } from '../base/position';

export interface SectionRow {
  readonly offset: Position;
  /** Its `file`, or else its first source. */
  readonly name: string | null;
  readonly sources: number;
  readonly segments: number;
  /** Why it could not be read. */
  readonly failure: string | null;
}

/** The parts of a map that are more than a field. */
export interface MapOutline {
  readonly addressing: Addressing;
  /** Empty for a plain map. Nested sections are flattened. */
  readonly sections: readonly SectionRow[];
  readonly hasScopes: boolean;
}

/** An original scope, or a generated range. */
export interface ScopeRow {
  readonly depth: number;
  readonly label: string;
  /** Its kind, and for a range how it came about. */
  readonly detail: string;
  readonly variables: string;
  readonly span: Span;
  /** Null for a generated range. */
  readonly source: { readonly key: string; readonly name: string } | null;
}

export interface ScopeRows {
  /** Each row stands before those inside it. */
  readonly rows: readonly ScopeRow[];
  /** What is missing from them. */
  readonly caveat: string | null;
}
