import { hop } from '../../artifacts/lookup/hop';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Position } from '../../base/position';
import { remember } from '../../base/support/lazy';
import { lastWhere } from '../../base/support/search';
import type { MapSource } from '../../maps/map-source';
import { NUMBERS_PER_MAPPING, type PackedMappings, ReverseBlock } from './reverse-block';
import { stretchesOf } from './stretches';

const LINES_PER_BLOCK = 512;
/** What a mapping takes while packed, with the decoded segment that its map may keep. */
const PACKED_BYTES = 140;
/** What it takes in a block, with the library's own index. */
const BLOCK_BYTES = 300;

function blockNumberOf(line: number): number {
  return Math.floor(line / LINES_PER_BLOCK);
}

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

/**
 * From one source back to the generated code. It is built for that source alone, on first use.
 * One source can be a whole program, so its mappings stay packed until their lines are asked about.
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
    for (const [generated, { line, column }] of arrivals(target)) {
      const packed = remember(this.packed, blockNumberOf(line), () => []);
      packed.push(generated.line, generated.column, line, column);
      lines.add(line);
      count++;
    }
    target.stage.context.hold?.(count * PACKED_BYTES);
    this.lines = [...lines].sort((a, b) => a - b);
    this.hasRanges = target.source.section.ranges() !== null;
  }

  static of(stage: Stage, source: MapSource): ReverseIndex {
    const ofStage = remember(ReverseIndex.built, stage, () => new Map());
    return remember(ofStage, source, () => new ReverseIndex({ stage, source }));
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
    return remember(this.blocks, number, () => {
      this.target.stage.context.hold?.((packed.length / NUMBERS_PER_MAPPING) * BLOCK_BYTES);
      return new ReverseBlock(packed);
    });
  }
}
