import { hop } from '../../artifacts/lookup/hop';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import { getOrCompute } from '../../base/support/lazy';
import { lastWhere } from '../../base/support/search';
import type { MapSource } from '../../maps/map-source';
import { mappedLinesOf } from './mapped-lines';
import { NUMBERS_PER_MAPPING, type PackedMappings, ReverseBlock } from './reverse-block';

const LINES_PER_BLOCK = 512;
/**
 * Estimated memory for one packed mapping, including the decoded segment that its map may cache.
 */
const PACKED_BYTES = 140;
/** Estimated memory for one mapping in a `ReverseBlock`, including trace-mapping's index. */
const BLOCK_BYTES = 300;

function blockNumberOf(line: number): number {
  return Math.floor(line / LINES_PER_BLOCK);
}

/**
 * Yields each generated position of the first stage that maps into a source, with its original
 * position.
 */
function* mappingsInto({ stage, source }: StageSource): Generator<[Position, Position]> {
  if (!stage.parent) {
    for (const mapping of stage.map.mappingsInto(source)) {
      for (const { start, original } of mappedLinesOf(stage, mapping))
        if (original) yield [start, original];
    }
    return;
  }
  for (const [generated, intermediate] of mappingsInto(stage.parent)) {
    const { original, landing } = hop(stage, intermediate, true);
    if (original?.source === source && landing !== 'earlier-line')
      yield [generated, original.position];
  }
}

/**
 * Maps positions in one source back to the generated code. It is built on first use. One source can
 * be a whole program, so mappings stay packed until a block of lines is queried.
 */
export class ReverseIndex {
  private static readonly built = new WeakMap<Stage, Map<MapSource, ReverseIndex>>();
  private readonly packed = new Map<number, PackedMappings>();
  private readonly blocks = new Map<number, ReverseBlock>();
  /** The original lines that have a mapping, in order. */
  private readonly lines: number[];
  readonly hasRanges: boolean;

  private constructor(private readonly target: StageSource) {
    const lines = new Set<number>();
    let count = 0;
    for (const [generated, { line, column }] of mappingsInto(target)) {
      const packed = getOrCompute(this.packed, blockNumberOf(line), () => []);
      packed.push(generated.line, generated.column, line, column);
      lines.add(line);
      count++;
    }
    target.stage.context.countMemory?.(count * PACKED_BYTES);
    this.lines = [...lines].sort((a, b) => a - b);
    this.hasRanges = target.source.section.ranges() !== null;
  }

  static of(stage: Stage, source: MapSource): ReverseIndex {
    const ofStage = getOrCompute(ReverseIndex.built, stage, () => new Map());
    return getOrCompute(ofStage, source, () => new ReverseIndex({ stage, source }));
  }

  /** The columns of an original line at which a mapping starts, in order. */
  columnsOn(line: number): number[] {
    return this.blockAround(line)?.columnsOn(line) ?? [];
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
  generatedFor(original: Position): Position[] {
    return this.blockAround(original.line)?.generatedFor(original) ?? [];
  }

  private blockAround(line: number): ReverseBlock | null {
    const number = blockNumberOf(line);
    const packed = this.packed.get(number);
    if (!packed) return null;
    return getOrCompute(this.blocks, number, () => {
      this.target.stage.context.countMemory?.((packed.length / NUMBERS_PER_MAPPING) * BLOCK_BYTES);
      return new ReverseBlock(packed);
    });
  }
}
