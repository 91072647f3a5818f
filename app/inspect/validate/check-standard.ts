import { LIMITS } from '../../base/limits';
import {
  addOffset,
  comparePositions,
  formatPosition,
  type Position,
  START,
} from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { isRevision2 } from '../../maps/dialects/revision-2';
import type { JsonValue } from '../../maps/json/json-value';
import type { MapSection } from '../../maps/map-section';
import { FieldCheck } from './check-fields';
import { checkMappings } from './check-mappings';
import type { ProblemList } from './problem-list';

interface SectionContext {
  readonly path: string;
  readonly offset: Position;
  readonly depth: number;
  /** The sections that are already open, whose names need not be parsed a second time. */
  readonly opened: ReadonlyMap<JsonValue, MapSection>;
}

function checkOffset(section: JsonValue, check: FieldCheck): Position | null {
  const offset = section.get('offset');
  if (offset?.kind !== 'object') {
    check.reject('invalid-section-offset', 'offset', offset, 'an object');
    return null;
  }
  const [line, column] = ['line', 'column'].map((field) => {
    const value = offset.get(field)?.asNumber() ?? -1;
    if (Number.isInteger(value) && value >= 0) return value;
    check.reject(
      'invalid-section-offset',
      `offset.${field}`,
      offset.get(field),
      'a whole number from 0',
    );
    return undefined;
  });
  return line === undefined || column === undefined ? null : { line, column };
}

function* checkSections(
  sections: readonly JsonValue[],
  outer: SectionContext,
  problems: ProblemList,
): Steps<Position | null> {
  let previous = START;
  let last: Position | null = null;
  for (const [index, section] of sections.entries()) {
    const name = `${outer.path}sections[${index}]`;
    const check = new FieldCheck(section, `${name}.`, problems);
    const local = checkOffset(section, check);
    const offset = local ? addOffset(local, outer.offset) : previous;
    const starts = `"${name}" starts at ${formatPosition(offset)}`;
    if (comparePositions(offset, previous) < 0) {
      const text = `${starts}, before the section above it, at ${formatPosition(previous)}.`;
      problems.error('unordered-sections', () => ({ text, position: offset }));
    } else if (local && last && comparePositions(offset, last) <= 0) {
      const text = `${starts}, and the section above it runs to ${formatPosition(last)}.`;
      problems.error('overlapping-sections', () => ({ text, position: offset }));
    }
    previous = offset;

    const map = section.get('map');
    if (map?.kind !== 'object') {
      const wanted = section.get('url') ? 'an embedded map: the standard dropped "url"' : 'a map';
      check.reject('invalid-section', 'map', map, wanted);
    } else if (outer.depth < LIMITS.sectionDepth) {
      last =
        (yield* checkMap(
          map,
          { ...outer, path: `${name}.map.`, offset, depth: outer.depth + 1 },
          problems,
        )) ?? last;
    }
  }
  return last;
}

/** Returns the position of the map's last mapping. */
function* checkMap(
  json: JsonValue,
  context: SectionContext,
  problems: ProblemList,
): Steps<Position | null> {
  const check = new FieldCheck(json, context.path, problems);
  const sections = json.get('sections');
  check.checkCommon();
  if (!sections) {
    const names = context.opened.get(json)?.names.all() ?? json.get('names')?.asArray() ?? [];
    const lengths = check.checkPlainMap(names);
    yield;
    return yield* checkMappings(json, lengths, context.offset, problems);
  }
  const mappings = json.get('mappings');
  if (mappings)
    check.reject(
      'mappings-in-index-map',
      'mappings',
      mappings,
      'left out of a map with "sections"',
    );
  if (sections.kind !== 'array') check.reject('invalid-sections', 'sections', sections, 'a list');
  return yield* checkSections(sections.items(), context, problems);
}

/**
 * Reports what ECMA-426 defines as errors, including the optional ones. Throws a `Failure` for
 * invalid JSON. `sections` are the map's, if it could be opened.
 */
export function* checkStandard(
  json: JsonValue,
  problems: ProblemList,
  sections: readonly MapSection[] = [],
): Steps<void> {
  if (isRevision2(json)) {
    const text =
      'This is a map of revision 2, and the standard is revision 3. Mapscope reads it, and few other tools do.';
    problems.error('invalid-version', text);
    return;
  }
  yield* json.verify();
  const opened = new Map(sections.map((section) => [section.json, section]));
  yield* checkMap(json, { path: '', offset: START, depth: 0, opened }, problems);
}
