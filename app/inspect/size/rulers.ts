import type { Overhead } from '../../api/sizes';

/** Measures a generated file from its start to its end. It never moves back. */
export interface Ruler {
  /** What it passed that no segment can own. */
  readonly overhead: Partial<Record<Overhead, number>>;
  /** Moves along the current line up to a column, or the line's end, and gives the bytes passed. */
  toColumn(column: number): number;
  /**
   * Moves from the end of a line to the start of the next, or of any up to `most` further where
   * those between hold nothing. Gives how many it moved, which is infinite at the end of the code.
   */
  nextLine(most: number): number;
}

/** For WebAssembly, whose one line has a column for each byte. Code ends at `codeEnd`. */
export function byteRuler(codeEnd: number, overhead: Ruler['overhead']): Ruler {
  let offset = 0;
  return {
    overhead,
    toColumn(column) {
      const passed = Math.max(Math.min(column, codeEnd) - offset, 0);
      offset += passed;
      return passed;
    },
    nextLine: () => Number.POSITIVE_INFINITY,
  };
}

/** For a map alone. A column counts as a byte, and nothing says where a line ends. */
export function columnRuler(): Ruler {
  let at = 0;
  return {
    overhead: {},
    toColumn(column) {
      const passed = Number.isFinite(column) ? Math.max(column - at, 0) : 0;
      at += passed;
      return passed;
    },
    nextLine(most) {
      at = 0;
      return most;
    },
  };
}
