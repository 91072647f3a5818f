import { join } from 'pathe';
import { attempt, type Reason } from '../base/failure';
import { addOffset, type Position, subtractOffset } from '../base/position';
import { lazy } from '../base/support/lazy';
import { hasScheme } from '../base/text/paths';
import { readDecodedMappings } from './dialects/decoded-mappings';
import { type RangeDecodings, type RangeOption, readRanges } from './dialects/range-mappings';
import { isRevision2, readRevision2 } from './dialects/revision-2';
import type { JsonValue } from './json/json-value';
import { MapSource } from './map-source';
import { NameList } from './name-list';
import { readScopes } from './scopes/read-scopes';
import { indexMappings } from './segments/index-segments';
import { ABSENT, type Segment } from './segments/segment';
import type { SegmentTable } from './segments/segment-table';
import { findUnresolvedSources, type UnresolvedPackage } from './unresolved-sources';

export interface OriginalLocation {
  readonly source: MapSource;
  readonly position: Position;
  readonly name: string | null;
}

/** A segment with its source and name resolved, and its position relative to the whole file. */
export interface Mapping {
  readonly section: MapSection;
  /** Its index in the section's segment table. */
  readonly index: number;
  readonly start: Position;
  /** Null for a null mapping, and for an invalid one. */
  readonly original: OriginalLocation | null;
  /** It has a negative position, or a source index that is not in `sources`. */
  readonly isInvalid: boolean;
  /** It maps character by character, up to the next mapping. */
  readonly isRange: boolean;
  /** `isRange` would be different under another possible encoding of `rangeMappings`. */
  readonly isRangeAmbiguous: boolean;
}

interface SectionOptions {
  readonly offset: Position;
  readonly firstSourceIndex: number;
  /** For a section linked by `url`: the linked file's folder, relative to the outermost map. */
  readonly folder: string;
  readonly rangeEncoding: RangeOption;
  /** Why the section could not be read. It then has no mappings. */
  readonly failure: Reason | null;
}

function inFolder(folder: string, name: string): string {
  return hasScheme(folder) ? folder + name : join(folder, name);
}

function readSources(section: MapSection, folder: string): MapSource[] {
  const { json } = section;
  const root = json.get('sourceRoot')?.asString() ?? '';
  const prefix = root === '' || root.endsWith('/') ? root : `${root}/`;
  const ignored = new Set((json.get('ignoreList') ?? json.get('x_google_ignoreList'))?.asArray());
  const withFolder = (name: string): string =>
    folder === '' || name.startsWith('/') || hasScheme(name) ? name : inFolder(folder, name);
  return (json.get('sources')?.asArray() ?? []).map((name, index) => {
    const reference = typeof name === 'string' ? withFolder(prefix + name) : null;
    return new MapSource(section, index, reference, ignored.has(index));
  });
}

function readSegments({ json, names }: MapSection): SegmentTable {
  const mappings = json.get('mappings');
  if (isRevision2(json)) return readRevision2(json, names.all());
  if (mappings?.kind === 'array') return readDecodedMappings(mappings);
  if (mappings?.kind !== 'string') return indexMappings(new Uint8Array());
  const asWritten = indexMappings(mappings.betweenQuotes());
  // An escape, such as the `\/` that some JSON writers use, reads as a malformed segment.
  return asWritten.brokenAt ? indexMappings(mappings.stringBytes()) : asWritten;
}

/** A plain map, or one section of an index map. Each part is read on first use. */
export class MapSection {
  readonly offset: Position;
  readonly firstSourceIndex: number;
  readonly failure: Reason | null;
  readonly sources: readonly MapSource[];
  readonly names: NameList;
  readonly segments = lazy((): SegmentTable => readSegments(this));
  readonly scopes = lazy(() => attempt(() => readScopes(this.json, () => this.names.all())));
  readonly unresolvedSources = lazy(
    (): ReadonlyMap<string, UnresolvedPackage> => findUnresolvedSources(this.sources),
  );
  readonly ranges: () => RangeDecodings | null;

  constructor(
    readonly json: JsonValue,
    options: SectionOptions,
  ) {
    this.offset = options.offset;
    this.firstSourceIndex = options.firstSourceIndex;
    this.failure = options.failure;
    this.names = new NameList(json.get('names'));
    this.sources = readSources(this, options.folder);
    this.ranges = lazy(() => {
      const text = json.get('rangeMappings')?.asString();
      return text ? readRanges(text, options.rangeEncoding, this.segments()) : null;
    });
  }

  toLocal(position: Position): Position {
    return subtractOffset(position, this.offset);
  }

  toGlobal(position: Position): Position {
    return addOffset(position, this.offset);
  }

  /** Where the mapping at an index starts, relative to the whole file. */
  startOf(index: number): Position | null {
    const segment = this.segments().at(index);
    return segment && this.toGlobal(segment);
  }

  mapping(index: number): Mapping | null {
    const segment = this.segments().at(index);
    if (!segment) return null;
    const original = this.originalOf(segment);
    const isRangeByEncoding = this.ranges()?.candidates.map(({ ordinals }) =>
      ordinals.has(segment.ordinal),
    );
    return {
      section: this,
      index,
      start: this.toGlobal(segment),
      original,
      isInvalid: !original && segment.source !== ABSENT,
      isRange: isRangeByEncoding?.[0] ?? false,
      isRangeAmbiguous:
        isRangeByEncoding?.some((isRange) => isRange !== isRangeByEncoding[0]) ?? false,
    };
  }

  private originalOf(segment: Segment): OriginalLocation | null {
    const source = this.sources[segment.source];
    if (!source || Math.min(segment.column, segment.sourceLine, segment.sourceColumn) < 0)
      return null;
    return {
      source,
      position: { line: segment.sourceLine, column: segment.sourceColumn },
      name: segment.name === ABSENT ? null : this.names.at(segment.name),
    };
  }
}
