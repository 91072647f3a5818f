import {
  allGeneratedPositionsFor,
  presortedDecodedMap,
  type SourceMapSegment,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import type { Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';

const SOURCE = 'source';

/**
 * Four numbers for each mapping, in generated order: generated line and column, then original line
 * and column.
 */
export type PackedMappings = number[];

export const NUMBERS_PER_MAPPING = 4;

/** Maps one block of lines of a source back to the generated code. */
export class ReverseBlock {
  private readonly map: TraceMap;
  /** The generated line of each line of `map`, which leaves out the lines with no mapping. */
  private readonly generatedLines: number[] = [];
  private readonly columnsByLine = new Map<number, Set<number>>();

  constructor(packed: Readonly<PackedMappings>) {
    const mappings: SourceMapSegment[][] = [];
    for (let at = 0; at < packed.length; at += NUMBERS_PER_MAPPING) {
      const numbers = packed.slice(at, at + NUMBERS_PER_MAPPING);
      const [generatedLine = 0, generatedColumn = 0, line = 0, column = 0] = numbers;
      if (this.generatedLines.at(-1) !== generatedLine) {
        this.generatedLines.push(generatedLine);
        mappings.push([]);
      }
      mappings.at(-1)?.push([generatedColumn, 0, line, column]);
      getOrCompute(this.columnsByLine, line, () => new Set()).add(column);
    }
    this.map = presortedDecodedMap({ version: 3, sources: [SOURCE], names: [], mappings });
  }

  columnsOn(line: number): number[] {
    return [...(this.columnsByLine.get(line) ?? [])].sort((a, b) => a - b);
  }

  generatedFor({ line, column }: Position): Position[] {
    if (!this.columnsByLine.get(line)?.has(column)) return [];
    return allGeneratedPositionsFor(this.map, { source: SOURCE, line: line + 1, column }).map(
      (found) => ({ line: this.generatedLines[found.line - 1] ?? 0, column: found.column }),
    );
  }
}
