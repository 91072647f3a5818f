import { addSegment, type GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import { Failure } from '../../base/failure';
import { formatPosition } from '../../base/position';
import { LINES_PER_RAM_SEGMENT } from '../../maps/dialects/metro';
import { encodeUnsigned } from '../../maps/segments/vlq';
import type { OutputMapping } from './output-mappings';
import type { SourceTable } from './source-table';

const LAST_COLUMN = 2 ** 31 - 1;
/** gen-mapping treats an empty name as no name, so every name gets this prefix until `finish`. */
const NAME_PREFIX = '=';

interface EncodedMappings {
  readonly names: string[];
  readonly mappings: string;
  readonly rangeMappings: string | undefined;
}

/** Encodes `mappings` and `rangeMappings`. Mappings must be added in generated order. */
export class MappingsWriter {
  private readonly generator: GenMapping;
  /** For each line, its ranges in the draft standard's encoding. */
  private readonly ranges: string[] = [];
  private line = -1;
  private indexInLine = 0;
  private lastRangeIndex = 0;

  constructor(private readonly sources: SourceTable) {
    this.generator = sources.createGenerator();
  }

  add({ start, original, isRange }: OutputMapping): void {
    const { line, column } = start;
    if (line >= LINES_PER_RAM_SEGMENT || column > LAST_COLUMN) {
      const text = `A mapping would be at ${formatPosition(start)}, which is too far for one plain map. Check the offsets.`;
      throw new Failure('too-large', text);
    }
    this.indexInLine = line === this.line ? this.indexInLine + 1 : 0;
    if (line !== this.line) this.lastRangeIndex = 0;
    this.line = line;

    const source = this.sources.indexOf(original?.source);
    if (!original || source === undefined) {
      addSegment(this.generator, line, column);
      return;
    }
    const { position, name } = original;
    const place = [String(source), position.line, position.column] as const;
    if (name === null) addSegment(this.generator, line, column, ...place);
    else addSegment(this.generator, line, column, ...place, NAME_PREFIX + name);
    if (isRange) {
      const step = encodeUnsigned(this.indexInLine - this.lastRangeIndex);
      this.ranges[line] = (this.ranges[line] ?? '') + step;
      this.lastRangeIndex = this.indexInLine;
    }
  }

  finish(): EncodedMappings {
    const { names, mappings } = toEncodedMap(this.generator);
    return {
      names: names.map((name) => name.slice(NAME_PREFIX.length)),
      mappings,
      rangeMappings: this.ranges.length > 0 ? this.ranges.join(';') : undefined,
    };
  }
}
