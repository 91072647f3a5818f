import type { MapField } from '../../api/calls/panel-calls';
import type { Stage } from '../../artifacts/lookup/stage';
import { formatBytes, plural } from '../../base/wording/quantities';
import type { JsonValue } from '../../maps/json/json-value';
import type { SourceMap } from '../../maps/source-map';

const PREVIEW_LENGTH = 2000;
const STANDARD_FIELDS = [
  'version',
  'file',
  'sourceRoot',
  'sources',
  'sourcesContent',
  'names',
  'mappings',
  'ignoreList',
  'sections',
];
const PROPOSED_FIELDS = [
  'debugId',
  'rangeMappings',
  'scopes',
  'ranges',
  'originalScopes',
  'generatedRanges',
];
const LIST_FIELDS = ['sources', 'sourcesContent', 'names', 'sections'];

function describeValue(map: SourceMap, name: string, value: JsonValue): string {
  const [section] = map.sections;
  if (LIST_FIELDS.includes(name) && value.kind === 'array')
    return plural(value.items().length, 'entry', 'entries');
  if (name === 'mappings' && section) return plural(section.segments().count, 'segment');
  const encodings =
    name === 'rangeMappings' && section?.ranges()?.candidates.map(({ encoding }) => encoding);
  if (encodings && encodings.length > 0) {
    return `${value.preview()}, read as ${encodings[0]}${encodings.length > 1 ? ' (a guess)' : ''}`;
  }
  return value.preview(PREVIEW_LENGTH);
}

function standingOf(name: string): MapField['standing'] {
  if (STANDARD_FIELDS.includes(name)) return 'standard';
  return PROPOSED_FIELDS.includes(name) ? 'proposal' : 'extension';
}

/** Every top-level field of a map, including non-standard ones. */
export function mapFields({ map }: Stage): MapField[] {
  return [...map.json.members()].map(([name, value]) => ({
    name,
    summary: describeValue(map, name, value),
    size: formatBytes(value.byteLength),
    standing: standingOf(name),
  }));
}
