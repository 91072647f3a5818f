import {
  allGeneratedPositionsFor,
  presortedDecodedMap,
  type SourceMapSegment,
  type TraceMap,
} from '@jridgewell/trace-mapping';
import { hop } from '../lookup/hop';
import type { Stage } from '../lookup/stage';
import type { MapSource } from '../maps/map-source';
import type { Position } from '../position';
import { remember } from '../support/lazy';
import { lastWhere } from '../support/search';
import type { StageSource } from './sources';
import { stretchesOf } from './stretches';

const SOURCE = 'source';
/** As measured, with the library's own index. */
const BYTES_PER_MAPPING = 300;

/** Each generated position of the first stage that leads into a source, with where it arrives. */
function* arrivals({ stage, source }: StageSource): Generator<[Position, Position]> {
  if (!stage.parent) {
    for (const mapping of stage.map.mappingsInto(source)) {
      for (const { start, original } of stretchesOf(stage, mapping))
        if (original) yield [start, original];
    }
    return;
  }
  for (const [generated, between] of arrivals(stage.parent)) {
    const { original, landing } = hop(stage, between, true);
    if (original?.source === source && landing !== 'earlier-line')
      yield [generated, original.position];
  }
}

/** From one source back to the generated code. Built for that source alone, on first use. */
export class ReverseIndex {
  private static readonly built = new WeakMap<Stage, Map<MapSource, ReverseIndex>>();
  private readonly map: TraceMap;
  /** The generated line of each line of `map`, which leaves out the lines with no mapping. */
  private readonly generatedLines: number[] = [];
  private readonly columnsByLine = new Map<number, Set<number>>();
  /** The original lines that have a mapping, in order. */
  private readonly lines: number[];
  readonly hasRanges: boolean;

  private constructor(target: StageSource) {
    const mappings: SourceMapSegment[][] = [];
    for (const [generated, { line, column }] of arrivals(target)) {
      if (this.generatedLines.at(-1) !== generated.line) {
        this.generatedLines.push(generated.line);
        mappings.push([]);
      }
      mappings.at(-1)?.push([generated.column, 0, line, column]);
      remember(this.columnsByLine, line, () => new Set()).add(column);
    }
    const count = mappings.reduce((sum, line) => sum + line.length, 0);
    target.stage.context.hold?.(count * BYTES_PER_MAPPING);
    this.map = presortedDecodedMap({ version: 3, sources: [SOURCE], names: [], mappings });
    this.lines = [...this.columnsByLine.keys()].sort((a, b) => a - b);
    this.hasRanges = target.source.section.ranges() !== null;
  }

  static of(stage: Stage, source: MapSource): ReverseIndex {
    const ofStage = remember(ReverseIndex.built, stage, () => new Map());
    return remember(ofStage, source, () => new ReverseIndex({ stage, source }));
  }

  /** The columns of an original line at which a mapping starts, in order. */
  columnsOn(line: number): number[] {
    return [...(this.columnsByLine.get(line) ?? [])].sort((a, b) => a - b);
  }

  /** The earliest original position that has a mapping. */
  first(): Position | null {
    const [line] = this.lines;
    return line === undefined ? null : { line, column: this.columnsOn(line)[0] ?? 0 };
  }

  /** The last original position with a mapping that is above a line. */
  lastBefore(below: number): Position | null {
    const line = this.lines[lastWhere(this.lines.length, (at) => (this.lines[at] ?? 0) < below)];
    return line === undefined ? null : { line, column: this.columnsOn(line).at(-1) ?? 0 };
  }

  /** Every generated position whose mapping starts at `original`. */
  generatedFor({ line, column }: Position): Position[] {
    if (!this.columnsByLine.get(line)?.has(column)) return [];
    return allGeneratedPositionsFor(this.map, { source: SOURCE, line: line + 1, column }).map(
      (found) => ({ line: this.generatedLines[found.line - 1] ?? 0, column: found.column }),
    );
  }
}
