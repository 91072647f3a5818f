import type { Position } from '../position';
import { lazy } from '../support/lazy';
import type { JsonValue } from './json/json-value';
import { MapSource } from './map-source';
import { ABSENT, type Segment } from './segments/segment';
import { SegmentTable } from './segments/segment-table';

export interface OriginalPlace {
  readonly source: MapSource;
  readonly position: Position;
  readonly name: string | null;
}

/** A segment with its indices resolved, placed in the whole generated file. */
export interface Mapping {
  readonly section: MapSection;
  readonly index: number;
  readonly start: Position;
  /** Null for a null mapping, and for an invalid one. */
  readonly original: OriginalPlace | null;
  /** It has a negative position, or names a source that the map does not list. */
  readonly isInvalid: boolean;
}

function readSources(section: MapSection, json: JsonValue): MapSource[] {
  const root = json.get('sourceRoot')?.asString() ?? '';
  const prefix = root === '' || root.endsWith('/') ? root : `${root}/`;
  const contents = json.get('sourcesContent')?.items() ?? [];
  const ignored = new Set((json.get('ignoreList') ?? json.get('x_google_ignoreList'))?.asArray());
  return (json.get('sources')?.asArray() ?? []).map((name, index) => {
    const reference = typeof name === 'string' ? prefix + name : null;
    return new MapSource(section, index, reference, contents[index], ignored.has(index));
  });
}

/** A plain map, or one section of an index map. */
export class MapSection {
  readonly sources: readonly MapSource[];
  readonly names = lazy(() => this.json.get('names')?.asArray() ?? []);
  readonly segments = lazy(() =>
    SegmentTable.fromMappings(this.json.get('mappings')?.stringBytes() ?? new Uint8Array()),
  );

  constructor(
    readonly json: JsonValue,
    readonly offset: Position,
    readonly firstSourceIndex: number,
  ) {
    this.sources = readSources(this, json);
  }

  /** The column offset applies to a section's first line alone. */
  toLocal({ line, column }: Position): Position {
    const isFirstLine = line === this.offset.line;
    return {
      line: line - this.offset.line,
      column: column - (isFirstLine ? this.offset.column : 0),
    };
  }

  toGlobal(position: Position): Position {
    return addOffset(position, this.offset);
  }

  mapping(index: number): Mapping | null {
    const segment = this.segments().at(index);
    if (!segment) return null;
    const original = this.originalOf(segment);
    const isInvalid = !original && segment.source !== ABSENT;
    return { section: this, index, start: this.toGlobal(segment), original, isInvalid };
  }

  private originalOf(segment: Segment): OriginalPlace | null {
    const source = this.sources[segment.source];
    if (!source || Math.min(segment.column, segment.sourceLine, segment.sourceColumn) < 0) {
      return null;
    }
    const name = segment.name === ABSENT ? null : this.names()[segment.name];
    return {
      source,
      position: { line: segment.sourceLine, column: segment.sourceColumn },
      name: typeof name === 'string' ? name : null,
    };
  }
}

export function addOffset({ line, column }: Position, offset: Position): Position {
  return { line: line + offset.line, column: column + (line === 0 ? offset.column : 0) };
}
