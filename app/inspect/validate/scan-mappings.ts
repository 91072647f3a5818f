import type { Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import type { MapSection } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import type { SourceMap } from '../../maps/source-map';
import { checkMappings } from './check-mappings';
import { ProblemList } from './problem-list';
import { FIELD, FIELD_COUNT } from './valid-segments';

const SEGMENTS_PER_STEP = 1024;

/** A `Mapping` as one flat object. Its own line and column are the generated position. */
export interface ScannedMapping extends Position {
  /** Null for a null mapping, and for an invalid one. */
  readonly source: MapSource | null;
  readonly sourceLine: number;
  readonly sourceColumn: number;
  readonly name: string | null;
}

/** One object is reused for every call, so a visitor must not keep it. */
type Visitor = (mapping: ScannedMapping) => void;

export function generatedPosition({ line, column }: ScannedMapping): Position {
  return { line, column };
}

export function originalPosition({ sourceLine, sourceColumn }: ScannedMapping): Position {
  return { line: sourceLine, column: sourceColumn };
}

/** Turns the segments of one section into mappings, and passes them to a visitor. */
class SectionScan {
  private readonly names: readonly unknown[];
  private readonly mapping: { -readonly [Key in keyof ScannedMapping]: ScannedMapping[Key] } = {
    line: 0,
    column: 0,
    source: null,
    sourceLine: 0,
    sourceColumn: 0,
    name: null,
  };

  constructor(
    private readonly section: MapSection,
    private readonly visit: Visitor,
  ) {
    this.names = section.names.all();
  }

  *run(): Steps<void> {
    const table = this.section.segments();
    if (table.isInWrittenOrder && !table.brokenAt) return yield* this.decode();
    for (let index = 0; index < table.count; index++) {
      const segment = table.at(index);
      if (!segment) break;
      const { line, column, source, sourceLine, sourceColumn, name } = segment;
      this.visitNumbers(line, column, source, sourceLine, sourceColumn, name);
      if (index % SEGMENTS_PER_STEP === 0) yield;
    }
  }

  /**
   * Takes the segments from the check against the standard, which then needs no pass of its own
   * unless it has faults to report. The table's cache would cost more than decoding does.
   */
  private *decode(): Steps<void> {
    const { json, sources, offset } = this.section;
    const lengths = { sources: sources.length, names: this.names.length };
    yield* checkMappings(json, lengths, offset, new ProblemList(), (line, numbers, count) =>
      this.visitRun(line, numbers, count),
    );
  }

  private visitRun(line: number, numbers: Int32Array, count: number): void {
    for (let at = 0; at < count * FIELD_COUNT; at += FIELD_COUNT) {
      this.visitNumbers(
        line,
        numbers[at + FIELD.column] as number,
        numbers[at + FIELD.source] as number,
        numbers[at + FIELD.sourceLine] as number,
        numbers[at + FIELD.sourceColumn] as number,
        numbers[at + FIELD.name] as number,
      );
    }
  }

  private visitNumbers(
    line: number,
    column: number,
    source: number,
    sourceLine: number,
    sourceColumn: number,
    nameIndex: number,
  ): void {
    const { mapping, section } = this;
    const isValid = source >= 0 && column >= 0 && sourceLine >= 0 && sourceColumn >= 0;
    const name = nameIndex < 0 ? null : this.names[nameIndex];
    mapping.line = section.offset.line + line;
    mapping.column = line === 0 ? section.offset.column + column : column;
    mapping.source = isValid ? (section.sources[source] ?? null) : null;
    mapping.sourceLine = sourceLine;
    mapping.sourceColumn = sourceColumn;
    mapping.name = typeof name === 'string' ? name : null;
    this.visit(mapping);
  }
}

/** Visits every mapping, in the order of the generated code. */
export function* scanMappings(map: SourceMap, visit: Visitor): Steps<void> {
  for (const section of map.sections) yield* new SectionScan(section, visit).run();
}
