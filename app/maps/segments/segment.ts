/** The `source` or `name` of a segment that has none. */
export const ABSENT = -(2 ** 31);

/** One entry of `mappings`, with its deltas summed. All numbers are 0-based. */
export interface Segment {
  readonly line: number;
  readonly column: number;
  readonly source: number;
  readonly sourceLine: number;
  readonly sourceColumn: number;
  readonly name: number;
  /** Its index in the order that the map lists its segments, before any sorting. */
  readonly ordinal: number;
}
