import { Failure } from '../failure';
import { LIMITS } from '../limits';
import { comparePositions, type Position, START } from '../position';
import type { JsonValue } from './json/json-value';
import { addOffset, MapSection } from './map-section';
import { readMapJson } from './read-map-json';
import { SourceMap } from './source-map';

function readOffset(section: JsonValue): Position {
  const offset = section.get('offset');
  const line = offset?.get('line')?.asNumber() ?? -1;
  const column = offset?.get('column')?.asNumber() ?? -1;
  if (![line, column].every((value) => Number.isInteger(value) && value >= 0)) {
    throw new Failure('invalid-section', 'One of its sections has no usable "offset".');
  }
  return { line, column };
}

function collectSections(
  json: JsonValue,
  offset: Position,
  depth: number,
  into: MapSection[],
): void {
  if (depth > LIMITS.sectionDepth) {
    const limit = LIMITS.sectionDepth;
    throw new Failure('too-deep', `Its sections nest deeper than the limit of ${limit}.`);
  }
  const sections = json.get('sections');
  if (sections?.kind === 'array') {
    for (const section of sections.items()) {
      const map = section.get('map');
      if (map) collectSections(map, addOffset(readOffset(section), offset), depth + 1, into);
    }
    return;
  }
  if (json.get('mappings')?.kind !== 'string') {
    throw new Failure('not-a-map', 'It is JSON, but it has no "mappings" to read.');
  }
  const previous = into.at(-1);
  const firstSourceIndex = previous ? previous.firstSourceIndex + previous.sources.length : 0;
  into.push(new MapSection(json, offset, firstSourceIndex));
}

/** Reads as much of a map as can be trusted. Throws a `Failure` where that is nothing. */
export function readMap(bytes: Uint8Array): SourceMap {
  const json = readMapJson(bytes);
  const sections: MapSection[] = [];
  collectSections(json, START, 0, sections);
  sections.sort((a, b) => comparePositions(a.offset, b.offset));
  return new SourceMap(json, sections);
}
