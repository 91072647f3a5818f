import {
  LENGTH_MASK,
  MAX_PACKED_LENGTH,
  NO_VLQ,
  VALUE_SHIFT,
  vlqAt,
} from '../../maps/segments/vlq-table';
import type { ListLengths } from './check-fields';

const COMMA = 0x2c;
/** `read` looks up to this many bytes past the start of a segment. */
const LOOK_AHEAD = 5 * MAX_PACKED_LENGTH + 2;
const SEGMENTS_AT_ONCE = 1024;
/** Stands for a number that a segment does not have. */
export const NONE = -1;

// An import from another chunk of the built code is looked up at each use, which slows a hot loop.
const readVlq = vlqAt;

/** Where each of a segment's numbers is in `ValidSegments.numbers`. */
export const FIELD = { column: 0, source: 1, sourceLine: 2, sourceColumn: 3, name: 4 } as const;
export const FIELD_COUNT = 5;

/** A byte offset in `mappings`, and the running totals there. */
export interface Totals extends Record<keyof typeof FIELD, number> {
  offset: number;
}

/**
 * Quickly decodes runs of the usual kind of segment: one that has a source, is valid and in order,
 * and is not the last of its line. The caller reads any other in a slower way.
 */
export class ValidSegments {
  /** The segments of the last `read`. */
  readonly numbers: Int32Array;
  private readonly view: DataView;

  constructor(
    mappings: Uint8Array,
    private readonly lengths: ListLengths,
  ) {
    this.view = new DataView(mappings.buffer, mappings.byteOffset, mappings.length);
    this.numbers = new Int32Array(FIELD_COUNT * Math.min(SEGMENTS_AT_ONCE, mappings.length + 1));
  }

  /** Moves `totals` past some segments, and returns how many. */
  read(totals: Totals): number {
    const { view, numbers } = this;
    const { sources, names } = this.lengths;
    const end = view.byteLength - LOOK_AHEAD;
    let { offset, column, source, sourceLine, sourceColumn, name } = totals;
    let filled = 0;
    while (offset < end && filled < numbers.length) {
      // A separator reads as `NO_VLQ`, with length and value 0.
      let at = offset;
      const columnStep = readVlq(view, at);
      at += columnStep & LENGTH_MASK;
      const sourceStep = readVlq(view, at);
      at += sourceStep & LENGTH_MASK;
      const lineStep = readVlq(view, at);
      at += lineStep & LENGTH_MASK;
      const sourceColumnStep = readVlq(view, at);
      at += sourceColumnStep & LENGTH_MASK;
      const nameStep = readVlq(view, at);
      at += nameStep & LENGTH_MASK;
      if (view.getUint8(at) !== COMMA || sourceColumnStep === NO_VLQ || columnStep < 0) break;

      const nextColumn = column + (columnStep >> VALUE_SHIFT);
      const nextSource = source + (sourceStep >> VALUE_SHIFT);
      const nextLine = sourceLine + (lineStep >> VALUE_SHIFT);
      const nextSourceColumn = sourceColumn + (sourceColumnStep >> VALUE_SHIFT);
      const nextName = name + (nameStep >> VALUE_SHIFT);
      if (nextColumn < 0 || nextLine < 0 || nextSourceColumn < 0) break;
      if (nextSource < 0 || nextSource >= sources) break;
      if (nameStep !== NO_VLQ && (nextName < 0 || nextName >= names)) break;
      column = nextColumn;
      source = nextSource;
      sourceLine = nextLine;
      sourceColumn = nextSourceColumn;
      name = nextName;
      offset = at + 1;
      numbers[filled + FIELD.column] = column;
      numbers[filled + FIELD.source] = source;
      numbers[filled + FIELD.sourceLine] = sourceLine;
      numbers[filled + FIELD.sourceColumn] = sourceColumn;
      numbers[filled + FIELD.name] = nameStep === NO_VLQ ? NONE : name;
      filled += FIELD_COUNT;
    }
    totals.offset = offset;
    totals.column = column;
    totals.source = source;
    totals.sourceLine = sourceLine;
    totals.sourceColumn = sourceColumn;
    totals.name = name;
    return filled / FIELD_COUNT;
  }
}
