import { basename } from 'pathe';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt } from '../../base/failure';
import { DEBUG_ID_FIELDS, debugIdOfMap } from '../../maps/debug-id';
import type { JsonValue } from '../../maps/json/json-value';
import { type MapJson, stringify } from '../map-json';
import type { Losses } from '../outcome';
import { ownSections } from './part';

/** Fields that `rewrite` generates itself, so they are not copied. */
const REWRITTEN = new Set([
  ...['version', 'file', 'sourceRoot', 'sources', 'sourcesContent', 'names', 'mappings'],
  ...['sections', 'lineMaps', 'rangeMappings', 'ignoreList', 'x_google_ignoreList'],
  ...['scopes', 'ranges', 'originalScopes', 'generatedRanges', 'x_facebook_sources'],
]);

/** Fields that describe one exact generated file, and become wrong if its code moves. */
const FILE_SPECIFIC = new Set([
  ...DEBUG_ID_FIELDS,
  ...['lineCount', 'x_google_linecount', 'x_hermes_function_offsets'],
  ...['x_facebook_offsets', 'x_facebook_segments'],
]);

function objectsWithFields(stage: Stage): Set<JsonValue> {
  const sections = ownSections(stage).filter(({ failure }) => !failure);
  return new Set([stage.map.json, ...sections.map(({ json }) => json)]);
}

/**
 * The remaining fields to copy to the new map. File-specific ones are copied only from `unmoved`,
 * the stage whose generated file is unchanged, if there is one. If maps disagree on a field, the
 * first wins.
 */
export function carryFields(
  stages: readonly Stage[],
  unmoved: Stage | null,
  losses: Losses,
): MapJson {
  const fields = new Map<string, unknown>();
  for (const stage of stages) {
    for (const owner of objectsWithFields(stage)) {
      const where = `${owner === stage.map.json ? '' : 'a section of '}${basename(stage.mapPath)}`;
      for (const [field, json] of owner.members()) {
        if (REWRITTEN.has(field)) continue;
        const isId = DEBUG_ID_FIELDS.some((name) => name === field);
        const lose = (why: string): void =>
          losses.add(isId ? 'debug-id' : 'field', `"${field}" of ${where} is left out: ${why}.`);
        const value = attempt(() => (isId ? debugIdOfMap(owner) : json.parse()));
        if (FILE_SPECIFIC.has(field) && owner !== unmoved?.map.json)
          lose('it describes the old generated file');
        else if (!value.ok || (isId && value.value === null)) lose('it is malformed');
        else if (!fields.has(field)) fields.set(field, value.value);
        else if (stringify(fields.get(field)) !== stringify(value.value))
          lose('an earlier map gives it another value');
      }
    }
  }
  return Object.fromEntries(fields);
}
