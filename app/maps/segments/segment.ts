/** Stands for the source or name of a segment that has none. */
export const ABSENT = -(2 ** 31);

/** One entry of `mappings`, with its deltas summed. All numbers are 0-based. */
export interface Segment {
  readonly line: number;
  readonly column: number;
  readonly source: number;
  readonly sourceLine: number;
  readonly sourceColumn: number;
  readonly name: number;
  /** Its place in the order in which the map wrote its segments, before any sorting. */
  readonly ordinal: number;
}

// Segments are stored flat in an Int32Array, in these slots.
export const LINE = 0;
export const COLUMN = 1;
export const SOURCE = 2;
export const SOURCE_LINE = 3;
export const SOURCE_COLUMN = 4;
export const NAME = 5;
export const ORDINAL = 6;
export const SLOTS = 7;

export const BLOCK_SEGMENTS = 256;

export function readSegment(slots: Int32Array, index: number): Segment {
  const at = index * SLOTS;
  return {
    line: slots[at + LINE] ?? 0,
    column: slots[at + COLUMN] ?? 0,
    source: slots[at + SOURCE] ?? ABSENT,
    sourceLine: slots[at + SOURCE_LINE] ?? 0,
    sourceColumn: slots[at + SOURCE_COLUMN] ?? 0,
    name: slots[at + NAME] ?? ABSENT,
    ordinal: slots[at + ORDINAL] ?? 0,
  };
}

export function writeSegment(slots: Int32Array, index: number, segment: Segment): void {
  const at = index * SLOTS;
  slots[at + LINE] = segment.line;
  slots[at + COLUMN] = segment.column;
  slots[at + SOURCE] = segment.source;
  slots[at + SOURCE_LINE] = segment.sourceLine;
  slots[at + SOURCE_COLUMN] = segment.sourceColumn;
  slots[at + NAME] = segment.name;
  slots[at + ORDINAL] = segment.ordinal;
}
