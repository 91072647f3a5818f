import type { Overhead } from '../../api/sizes';

/**
 * Moves forward through a generated file by line and column, and counts the bytes that it passes.
 */
export interface FileCursor {
  /** The bytes passed that belong to no segment, such as line ends. */
  readonly overhead: Partial<Record<Overhead, number>>;
  /** Moves along the current line to a column, or to the line's end. Returns the bytes passed. */
  toColumn(column: number): number;
  /**
   * Moves from the end of a line to the start of the next. It may skip empty lines, up to
   * `maxLines`. Returns the number of lines moved, or infinity at the end of the code.
   */
  nextLine(maxLines: number): number;
}

/** For WebAssembly, whose one line has a column for each byte. Code ends at `codeEnd`. */
export function byteCursor(codeEnd: number, overhead: FileCursor['overhead']): FileCursor {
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

/** For a map without its bundle. A column counts as one byte, and line lengths are unknown. */
export function columnCursor(): FileCursor {
  let at = 0;
  return {
    overhead: {},
    toColumn(column) {
      const passed = Number.isFinite(column) ? Math.max(column - at, 0) : 0;
      at += passed;
      return passed;
    },
    nextLine(maxLines) {
      at = 0;
      return maxLines;
    },
  };
}
