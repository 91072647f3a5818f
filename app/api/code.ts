import type { Addressing, Position, Span } from '../base/position';

// The types in which the engine sends a file's text and mappings to an editor.

/** A line of a file, or part of one. Pretty-printing adds spaces but never changes `text`. */
export interface ExcerptRow extends Position {
  readonly text: string;
  /** How many spaces are drawn before the text. */
  readonly indent?: number;
  /** The offsets in `text` before which one space is drawn, in order. */
  readonly spaces?: readonly number[];
}

/** Where to take an excerpt: at a position, or at a fraction of the file's length (0 to 1). */
export type ExcerptAnchor = Position | { readonly fraction: number };

/** The whole of a small file, or the part of a large file around a position. */
export interface Excerpt {
  readonly name: string;
  readonly addressing: Addressing;
  readonly isPretty: boolean;
  readonly rows: readonly ExcerptRow[];
  /** The position that was requested. */
  readonly centre: Position;
  /** The excerpt's start and end, and the whole file's length, in characters or bytes. */
  readonly extent: { readonly from: number; readonly to: number; readonly length: number };
}

/** In a file shown as bytes, each byte takes two hex digits and a space. */
export const CHARACTERS_PER_BYTE = 3;

export interface SourcePosition extends Position {
  /** The `key` of a `SourceRef`. */
  readonly source: string;
}

/** Part of one line, from `column` up to `end`, that is all mapped in the same way. */
export interface MappingSpan extends Position {
  readonly end: number;
  /** `null` is generated code with no source. `dropped` is source with no generated code. */
  readonly kind: 'mapped' | 'range' | 'null' | 'dropped';
  /** A generated span and the original span that it maps to have the same value here. */
  readonly original?: SourcePosition;
  /** The original name of the identifier that ends at `hint.column`, if it was renamed. */
  readonly hint?: { readonly column: number; readonly name: string };
}

/** What a search in one file found. */
export interface FileSearchResult {
  /** The match to show. Null where there is none. */
  readonly current: Span | null;
  /** The current match, and the matches just before and after it. */
  readonly nearby: readonly Span[];
  /** The 0-based index of the current match among all matches. */
  readonly index: number;
  readonly count: number;
  /** The search stopped early because there were too many matches. */
  readonly isCapped: boolean;
}
