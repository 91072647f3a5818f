import type { Addressing, Position } from '../base/position';

/** One segment of one map. In a chain, `original` is this map's source, not the final one. */
export interface SegmentRow {
  readonly index: number;
  /** Its characters in `mappings`. Null where the map has no VLQs. */
  readonly text: string | null;
  readonly start: Position;
  /** The first characters of the generated code that it covers. Null if that file is not open. */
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
  /**
   * The position of the first malformed segment or unreadable section. It hides the segments that
   * follow.
   */
  readonly brokenAt: Position | null;
}

/** The indices of the segment at a position and of its neighbours. */
export interface SegmentNeighbours {
  /** The segment that a lookup of the position uses, if any. */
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

/** Part of the `mappings` string: one segment, or the separators between two. */
export interface MappingsToken {
  readonly offset: number;
  readonly text: string;
  /** The segment's index. Null for separators, and for text that cannot be decoded. */
  readonly index: number | null;
}

/** How a segment is encoded in `mappings`. */
export interface EncodedSegment {
  /** Its 1, 4 or 5 numbers. */
  readonly fields: readonly SegmentField[];
  /** It is the first segment on its line, so the generated column restarts from 0. */
  readonly startsLine: boolean;
  /** The nearby text of `mappings` on each side of the segment. */
  readonly before: readonly MappingsToken[];
  readonly after: readonly MappingsToken[];
}

export interface DecodedSegment extends SegmentRow {
  readonly originalCode: string | null;
  readonly written: EncodedSegment | null;
  /**
   * Notes on any further steps from the decoded numbers to the positions, or on why there are no
   * numbers.
   */
  readonly remarks: readonly string[];
}

export interface SegmentAnatomy extends SegmentNeighbours {
  readonly total: number;
  readonly addressing: Addressing;
  readonly segment: DecodedSegment | null;
  /** Why a lookup uses this segment, or why it finds none. */
  readonly why: string;
}
