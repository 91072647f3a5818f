import type { Addressing, Position } from '../base/position';

/** One segment of one map. It does not follow a chain. */
export interface SegmentRow {
  readonly index: number;
  /** Its characters in `mappings`. Null where the map has no VLQs. */
  readonly text: string | null;
  readonly start: Position;
  /** The start of the generated code that it covers. Null where that file is not open. */
  readonly code: string | null;
  readonly kind: 'point' | 'range' | 'null' | 'invalid';
  readonly original: {
    readonly source: string;
    readonly position: Position;
    readonly name: string | null;
  } | null;
}

export interface SegmentPage {
  readonly total: number;
  readonly addressing: Addressing;
  readonly rows: readonly SegmentRow[];
  /** Where the first malformed segment or unreadable section hides what follows. */
  readonly brokenAt: Position | null;
}

/** Where a position falls among the segments. */
export interface SegmentPlace {
  /** The segment that a look-up takes, if any. */
  readonly index: number | null;
  /** The segments to step to. Null at an end of the map. */
  readonly previous: number | null;
  readonly next: number | null;
}

/** One number of a segment. */
export interface SegmentField {
  readonly characters: string;
  /** The value of each character, from 0 to 63. */
  readonly digits: readonly number[];
  readonly delta: number;
  /** The running total, before and after the delta. */
  readonly before: number;
  readonly after: number;
}

/** A segment's characters, or the separators between two. */
export interface MappingsPiece {
  readonly offset: number;
  readonly text: string;
  /** Null for separators, and for what cannot be decoded. */
  readonly index: number | null;
}

export interface WrittenSegment {
  /** Its 1, 4 or 5 numbers. */
  readonly fields: readonly SegmentField[];
  /** The first that its line wrote, so the column's total starts again from 0. */
  readonly startsLine: boolean;
  /** Some of `mappings` on each side. */
  readonly before: readonly MappingsPiece[];
  readonly after: readonly MappingsPiece[];
}

export interface DissectedSegment extends SegmentRow {
  readonly originalCode: string | null;
  readonly written: WrittenSegment | null;
  /** What else it takes to get from the numbers to the positions, or why there are no numbers. */
  readonly remarks: readonly string[];
}

export interface SegmentAnatomy extends SegmentPlace {
  readonly total: number;
  readonly addressing: Addressing;
  readonly segment: DissectedSegment | null;
  /** Why a look-up takes this segment, or none. */
  readonly why: string;
}
