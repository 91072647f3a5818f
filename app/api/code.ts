import type { Addressing, Position, Span } from '../base/position';

// What an editor is given of a file.

/** A line, or a part of one. Layout only ever adds space around the file's own text. */
export interface Row extends Position {
  readonly text: string;
  /** How many spaces are drawn before the text. */
  readonly indent?: number;
  /** The offsets in `text` before which one space is drawn, in order. */
  readonly spaces?: readonly number[];
}

/** A place in a file, or how far through it to go, from 0 to 1. */
export type Around = Position | { readonly fraction: number };

/** A small file, or the part of a large one around a place. */
export interface Excerpt {
  readonly name: string;
  readonly addressing: Addressing;
  readonly isPretty: boolean;
  readonly rows: readonly Row[];
  /** The place that was asked for. */
  readonly centre: Position;
  /** Where it starts and ends, and the whole file's length, in characters or bytes. */
  readonly extent: { readonly from: number; readonly to: number; readonly length: number };
}

/** In a file shown as bytes, each takes two digits and a space. */
export const CHARACTERS_PER_BYTE = 3;

export interface SourcePlace extends Position {
  /** The source's key. */
  readonly source: string;
}

/** A stretch of one line, from `column` up to `end`, that a map treats alike. */
export interface Piece extends Position {
  readonly end: number;
  /** `null` is generated code that has no source, and `dropped` is source that has no such code. */
  readonly kind: 'mapped' | 'range' | 'null' | 'dropped';
  /** Partners on the two sides have the same one. */
  readonly original?: SourcePlace;
  /** The original name of the identifier that ends at this column, where the two differ. */
  readonly hint?: { readonly column: number; readonly name: string };
}

/** What a search in one file found. */
export interface Findings {
  /** The match to show. Null where there is none. */
  readonly current: Span | null;
  /** The matches on each side of it, itself included. */
  readonly nearby: readonly Span[];
  /** Its place among all matches, from 0. */
  readonly index: number;
  readonly count: number;
  /** There were too many to keep, so the search stopped early. */
  readonly isCapped: boolean;
}
