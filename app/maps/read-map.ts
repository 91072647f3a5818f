import { attempt, Failure, type Reason } from '../base/failure';
import { LIMITS } from '../base/limits';
import { addOffset, comparePositions, type Position, START } from '../base/position';
import { LINES_PER_RAM_SEGMENT } from './dialects/metro';
import type { RangeOption } from './dialects/range-mappings';
import type { JsonValue } from './json/json-value';
import { MapSection } from './map-section';
import type { MapSource } from './map-source';
import { readMapJson } from './read-map-json';
import { SourceMap } from './source-map';

export interface ReadOptions {
  readonly rangeEncoding: RangeOption;
  /** Reads the map that an old-style section links by `url`, relative to the outermost map. */
  readonly readLinked: (url: string) => Uint8Array;
}

interface Placement {
  readonly offset: Position;
  readonly depth: number;
  /** The `url` of each linked section that contains this one, outermost first. */
  readonly urls: readonly string[];
}

function readOffset(section: JsonValue): Position {
  const offset = section.get('offset');
  const line = offset?.get('line')?.asNumber() ?? -1;
  const column = offset?.get('column')?.asNumber() ?? -1;
  if (![line, column].every((value) => Number.isInteger(value) && value >= 0)) {
    throw new Failure('invalid-section', 'One of its sections has no usable "offset".');
  }
  return { line, column };
}

function folderOf(url: string | undefined): string {
  return url?.startsWith('data:') ? '' : (url?.slice(0, url.lastIndexOf('/') + 1) ?? '');
}

/** Flattens nested sections into one list. An unreadable section does not affect the others. */
class SectionCollector {
  readonly sections: MapSection[] = [];
  /**
   * Counts sections that only contain other sections too. Otherwise a few files that link to each
   * other many times could take exponential time.
   */
  private visited = 0;
  private linked = 0;

  constructor(private readonly options: ReadOptions) {}

  collect(json: JsonValue, placement: Placement): void {
    const { sectionDepth, sectionCount } = LIMITS;
    if (placement.depth > sectionDepth) {
      throw new Failure('too-deep', `Its sections nest deeper than the limit of ${sectionDepth}.`);
    }
    if (this.visited++ > sectionCount) {
      throw new Failure('too-large', `It has more sections than the limit of ${sectionCount}.`);
    }
    const sections = json.get('sections');
    const mappings = json.get('mappings')?.kind;
    if (sections?.kind === 'array') {
      for (const section of sections.items()) this.collectSection(section, placement);
    } else if (mappings === 'string' || mappings === 'array') {
      this.add(json, placement, null);
    } else if (placement.depth > 0) {
      this.add(json, placement, { code: 'invalid-section', text: 'It has no "mappings" to read.' });
    } else {
      throw new Failure('not-a-map', 'It is JSON, but it has no "mappings" to read.');
    }
  }

  private collectSection(section: JsonValue, outer: Placement): void {
    const offset = addOffset(readOffset(section), outer.offset);
    const placement = { ...outer, offset, depth: outer.depth + 1 };
    const link = section.get('map') ? null : section.get('url')?.asString();
    if (!link) {
      this.collect(section.get('map') ?? section, placement);
      return;
    }

    if (++this.linked > LIMITS.linkedSections) {
      const text = `It links to more sections than the limit of ${LIMITS.linkedSections}.`;
      throw new Failure('too-large', text);
    }
    const url = link.startsWith('data:') ? link : folderOf(outer.urls.at(-1)) + link;
    const linked = attempt(() => {
      if (outer.urls.includes(url)) throw new Failure('section-cycle', `${url} includes itself.`);
      return readMapJson(this.options.readLinked(url));
    });
    if (linked.ok) this.collect(linked.value, { ...placement, urls: [...outer.urls, url] });
    else this.add(section, placement, linked.error);
  }

  private add(json: JsonValue, { offset, urls }: Placement, failure: Reason | null): void {
    const previous = this.sections.at(-1);
    this.sections.push(
      new MapSection(json, {
        offset,
        failure,
        firstSourceIndex: previous ? previous.firstSourceIndex + previous.sources.length : 0,
        folder: folderOf(urls.at(-1)),
        rangeEncoding: this.options.rangeEncoding,
      }),
    );
  }
}

/** `flatMap` is slow on a long list, and most maps have one section. */
function sourcesOf(sections: readonly MapSection[]): readonly MapSource[] {
  const [first] = sections;
  return first && sections.length === 1
    ? first.sources
    : sections.flatMap(({ sources }) => sources);
}

/** Reads the usable parts of a map. Throws a `Failure` if there are none. */
export function readMap(json: JsonValue, options: ReadOptions): SourceMap {
  const collector = new SectionCollector(options);
  collector.collect(json, { offset: START, depth: 0, urls: [] });
  for (const [id, segment] of json.get('x_facebook_segments')?.members() ?? []) {
    const offset = { line: Number(id) * LINES_PER_RAM_SEGMENT, column: 0 };
    if (offset.line > 0) collector.collect(segment, { offset, depth: 1, urls: [] });
  }
  const inOrder = collector.sections.toSorted((a, b) => comparePositions(a.offset, b.offset));
  return new SourceMap(json, inOrder, sourcesOf(collector.sections));
}
