import { dirname } from 'pathe';
import type { StageSource } from '../artifacts/lookup/sources';
import { Failure } from '../base/failure';
import { relative, resolve } from '../base/resolve-path';
import { hasScheme } from '../base/text/paths';

/** A map that is valid by ECMA-426, parsed whole so that it can be changed. */
export interface MapJson {
  [field: string]: unknown;
  sourceRoot?: string;
  sources?: Array<string | null>;
  sourcesContent?: Array<string | null>;
  sections?: Array<{ map: MapJson }>;
}

/** A map that a tool is about to write. */
export interface OutputMap {
  readonly json: MapJson;
  /** Where each entry of `sources` came from, in the order of `plainMaps`. */
  readonly sources: readonly StageSource[];
}

/** `/work`, `\work` or `C:\work`. */
const ABSOLUTE_PATH = /^(?:[/\\]|[a-z]:[/\\])/i;

export function ramSegments({ x_facebook_segments: segments }: MapJson): MapJson[] {
  const maps: MapJson[] = Object.values(segments ?? {});
  return maps.filter((map) => Array.isArray(map?.sources));
}

/**
 * All the maps with a `sources` list: the map itself or its sections, then any RAM bundle segments.
 */
export function plainMaps(json: MapJson): MapJson[] {
  const own = json.sections?.flatMap(({ map }) => plainMaps(map)) ?? [json];
  return [...own, ...ramSegments(json)];
}

/** Adjusts a source's path for a map that moves from `from` to `to`, so it names the same file. */
export function moveReference(reference: string, from: string, to: string): string {
  const isAbsolute = hasScheme(reference) || ABSOLUTE_PATH.test(reference);
  if (isAbsolute || reference === '' || dirname(from) === dirname(to)) return reference;
  const moved = relative(dirname(to), resolve(dirname(from), reference));
  return moved === '' || hasScheme(moved) ? `./${moved}` : moved;
}

/** A RAM bundle's segments are not validated, so a field may be of any type. */
export function moveSources(map: MapJson, from: string, to: string): void {
  const move = <T>(name: T): T | string =>
    typeof name === 'string' ? moveReference(name, from, to) : name;
  if (map.sourceRoot && typeof map.sourceRoot === 'string') map.sourceRoot = move(map.sourceRoot);
  else map.sources = map.sources?.map(move);
}

export function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    const text = 'The map is too large to be written, or one of its fields is nested too deeply.';
    throw new Failure('too-large', text);
  }
}

/**
 * Writes the version, file and debug ID first, so that they can be read from the start of the file.
 */
export function serialise(json: MapJson): string {
  const { version, file, debugId, debug_id } = json;
  return stringify({ version, file, debugId, debug_id, ...json });
}
