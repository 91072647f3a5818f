import { comparePositions, formatPosition, type Position } from '../base/position';
import { memoBy } from '../base/support/lazy';
import { lastWhere } from '../base/support/search';
import type { JsonValue } from './json/json-value';
import type { Mapping, MapSection } from './map-section';
import type { MapSource } from './map-source';

/** Caches lookups, because a log's positions span more blocks than `SegmentTable` keeps decoded. */
const knownMappings = memoBy<SourceMap, Mapping | null>();

/** A map of any dialect, as a list of sections in the order of the generated code. */
export class SourceMap {
  constructor(
    readonly json: JsonValue,
    readonly sections: readonly MapSection[],
    readonly sources: readonly MapSource[],
  ) {}

  get file(): string | null {
    return this.json.get('file')?.asString() ?? null;
  }

  sectionAt(position: Position): MapSection | null {
    return this.sections[this.sectionIndexAt(position)] ?? null;
  }

  /**
   * The closest mapping at or before `position` in its section, on any line. If several mappings
   * start at one column, that column gives the first and a later column gives the last, as in
   * trace-mapping.
   */
  mappingAt(position: Position): Mapping | null {
    return knownMappings(this, formatPosition(position), () => this.findMapping(position));
  }

  /** The mappings that start at or after `position`, in order. */
  mappingsFrom(position: Position): Generator<Mapping> {
    return this.readFrom(position, (section, index) => section.mapping(index));
  }

  /** Where those mappings start. This is quicker, since no source or name is looked up. */
  startsFrom(position: Position): Generator<Position> {
    return this.readFrom(position, (section, index) => section.startOf(index));
  }

  firstMappingFrom(position: Position): Mapping | null {
    for (const mapping of this.mappingsFrom(position)) return mapping;
    return null;
  }

  firstStartFrom(position: Position): Position | null {
    for (const start of this.startsFrom(position)) return start;
    return null;
  }

  /** Where the next mapping starts. Null after the last. */
  endOf({ start }: Mapping): Position | null {
    return this.firstStartFrom({ line: start.line, column: start.column + 1 });
  }

  *mappingsInto({ section, indexInSection }: MapSource): Generator<Mapping> {
    for (const index of section.segments().indicesOfSource(indexInSection)) {
      const mapping = section.mapping(index);
      if (mapping?.original) yield mapping;
    }
  }

  /** About `count` mappings, spread evenly over the map. */
  sampleMappings(count: number): Mapping[] {
    const total = this.sections.reduce((sum, section) => sum + section.segments().count, 0);
    const step = Math.max(total / count, 1);
    const samples: Mapping[] = [];
    let next = 0;
    for (const section of this.sections) {
      for (; next < section.segments().count; next += step) {
        const mapping = section.mapping(Math.floor(next));
        if (mapping) samples.push(mapping);
      }
      next -= section.segments().count;
    }
    return samples;
  }

  private *readFrom<T>(
    position: Position,
    read: (section: MapSection, index: number) => T | null,
  ): Generator<T> {
    const first = this.sectionIndexAt(position);
    for (let at = Math.max(first, 0); at < this.sections.length; at++) {
      const section = this.sections[at];
      if (!section) return;
      let index = at === first ? section.segments().firstAtOrAfter(section.toLocal(position)) : 0;
      for (let item = read(section, index); item; item = read(section, ++index)) yield item;
    }
  }

  private findMapping(position: Position): Mapping | null {
    const section = this.sectionAt(position);
    if (!section) return null;
    const local = section.toLocal(position);
    const segments = section.segments();
    return section.mapping(
      Math.min(segments.firstAtOrAfter(local), segments.lastAtOrBefore(local)),
    );
  }

  private sectionIndexAt(position: Position): number {
    return lastWhere(
      this.sections.length,
      (index) => comparePositions(this.sections[index]?.offset ?? position, position) <= 0,
    );
  }
}
