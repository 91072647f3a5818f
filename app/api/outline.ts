import type { Addressing, Position, Span } from '../base/position';

export interface SectionRow {
  readonly offset: Position;
  /** The section's `file` field, or else the name of its first source. */
  readonly name: string | null;
  readonly sources: number;
  readonly segments: number;
  /** Why the section could not be read, or null. */
  readonly failure: string | null;
}

/** The structure of a map: its sections, and whether it has scopes. */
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
  /** The scope's kind. For a generated range, also how the compiler produced it. */
  readonly detail: string;
  readonly variables: string;
  readonly span: Span;
  /** Null for a generated range. */
  readonly source: { readonly key: string; readonly name: string } | null;
}

export interface ScopeRows {
  /** In tree order: each scope comes before the scopes inside it. */
  readonly rows: readonly ScopeRow[];
  /** A note for the user if `rows` is incomplete. */
  readonly caveat: string | null;
}
