import { hop } from '../../artifacts/lookup/hop';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { comparePositions, type Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import type { MapSection } from '../../maps/map-section';
import type { MapSource } from '../../maps/map-source';
import type { SegmentVisitor } from '../../maps/segments/segment-table';
import type { FileCursor } from './file-cursor';

const LINE_END = Number.POSITIVE_INFINITY;
const FILE_END: Position = { line: Number.POSITIVE_INFINITY, column: 0 };

/**
 * Counts each byte for the source of the segment before it on its line. `bytes` has a slot for each
 * final source, and a last slot for unmapped bytes.
 */
export class ByteCounter {
  readonly bytes: Float64Array;
  readonly unmapped: number;
  private readonly slots: ReadonlyMap<MapSource, number>;
  private owner: number;
  /** A range mapping continues past the end of its line. */
  private isRange = false;
  private line = 0;

  constructor(
    private readonly stage: Stage,
    sources: readonly StageSource[],
    private readonly cursor: FileCursor,
  ) {
    this.slots = new Map(sources.map(({ source }, slot) => [source, slot]));
    this.unmapped = sources.length;
    this.owner = this.unmapped;
    this.bytes = new Float64Array(sources.length + 1);
  }

  *count(): Steps<void> {
    const { sections } = this.stage.map;
    for (const [index, section] of sections.entries()) {
      const end = sections[index + 1]?.offset ?? FILE_END;
      const table = section.segments();
      const visit = this.visitor(section, end);
      this.startUnmapped(section.offset);
      for (let block = 0; block < table.blockCount; block++) {
        table.visitBlock(block, visit);
        yield;
      }
      const broken = table.brokenAt && section.toGlobal(table.brokenAt);
      if (broken && comparePositions(broken, end) < 0) this.startUnmapped(broken);
    }
    this.moveTo(FILE_END.line, 0);
  }

  private startUnmapped({ line, column }: Position): void {
    this.moveTo(line, column);
    this.owner = this.unmapped;
    this.isRange = false;
  }

  private visitor(section: MapSection, end: Position): SegmentVisitor {
    const { offset, sources } = section;
    const slots = sources.map((source) => this.slots.get(source));
    const ranges = section.ranges()?.candidates[0]?.ordinals;
    return (segment, ordinal) => {
      const line = segment.line + offset.line;
      const column = segment.column + (segment.line === 0 ? offset.column : 0);
      if (line > end.line || (line === end.line && column >= end.column)) return;
      this.moveTo(line, column);
      const { sourceLine, sourceColumn } = segment;
      const isValid = segment.source >= 0 && (segment.column | sourceLine | sourceColumn) >= 0;
      const source = isValid ? sources[segment.source] : undefined;
      this.isRange = ranges?.has(ordinal) ?? false;
      this.owner = source
        ? (slots[segment.source] ??
          this.follow(this.stage, source, { line: sourceLine, column: sourceColumn }))
        : this.unmapped;
    };
  }

  private follow(stage: Stage, source: MapSource, position: Position): number {
    const slot = this.slots.get(source);
    if (slot !== undefined) return slot;
    const next = stage.next(source).stage;
    const found = next && hop(next, position, true);
    if (!found?.original || found.landing === 'earlier-line') return this.unmapped;
    return this.follow(found.stage, found.original.source, found.original.position);
  }

  private moveTo(line: number, column: number): void {
    while (this.line < line) {
      this.addToOwner(this.cursor.toColumn(LINE_END));
      if (!this.isRange) this.owner = this.unmapped;
      this.line += this.cursor.nextLine(line - this.line);
    }
    if (this.line === line) this.addToOwner(this.cursor.toColumn(column));
  }

  private addToOwner(bytes: number): void {
    this.bytes[this.owner] = (this.bytes[this.owner] ?? 0) + bytes;
  }
}
