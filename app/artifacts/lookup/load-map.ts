import { basename } from 'pathe';
import { Failure, unwrap } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Bytes, Files } from '../../base/ports';
import { openBytes } from '../../base/text/bytes';
import { encodeUtf8 } from '../../base/text/encoding';
import { localPaths } from '../../base/text/paths';
import { tooLarge } from '../../base/too-large';
import type { JsonValue } from '../../maps/json/json-value';
import { decodeDataUrl, findMapUrl, isDataUrl } from '../../maps/linking';
import { readMap } from '../../maps/read-map';
import { readMapJson } from '../../maps/read-map-json';
import type { SourceMap } from '../../maps/source-map';
import { type MapLocation, UNMAPPED_SCRIPT } from '../builds/build';
import { firstFile } from '../builds/find-map';
import type { StageContext } from './stage';

export type FoundMap = Exclude<MapLocation, { kind: 'missing' }>;

const SCRIPT_HAS_NO_MAP =
  'That script names no map, and matches none of the open bundles. If it was written in the page, read it there. If it was built, open its bundle and map too.';

export function missingMap(generatedPath: string, url: string | null): Failure {
  const name = basename(generatedPath);
  if (generatedPath.includes('/node_modules/')) {
    const text = `${name} is from a package that was installed without a map for it. Read the frame's position in ${generatedPath} itself.`;
    return new Failure('map-missing', text);
  }
  const text =
    url === null
      ? `${name} has no sourceMappingURL comment, and no ${name}.map is beside it. Open its map too, or build it again with source maps on.`
      : `${name} names its map as ${url}, which is not among the opened files. Open that map too.`;
  return new Failure('map-missing', text);
}

export function readMapBytes(files: Files, map: FoundMap, generatedText: () => string): Uint8Array {
  if (map.kind === 'file') return files.read(map.path);
  if (map.scriptsIndexMap) return encodeUtf8(map.scriptsIndexMap);
  return decodeDataUrl(findMapUrl(generatedText()) ?? '');
}

/** As `readMapBytes`, but a large file is read only as it is needed. */
export function openMapBytes(files: Files, map: FoundMap, generatedText: () => string): Bytes {
  return map.kind === 'file' ? openBytes(files, map.path) : readMapBytes(files, map, generatedText);
}

function mapFromJson(
  { files, rangeEncoding, linked }: StageContext,
  json: JsonValue,
  mapPath: string,
): SourceMap {
  const readUrl = (url: string): Uint8Array => {
    if (isDataUrl(url)) return decodeDataUrl(url);
    if (url === UNMAPPED_SCRIPT) throw new Failure('map-missing', SCRIPT_HAS_NO_MAP);
    const fetched = linked?.({ kind: 'section', from: mapPath, reference: url });
    const path = fetched ? unwrap(fetched) : firstFile(files, localPaths(url, mapPath));
    if (!path)
      throw new Failure(
        'map-missing',
        `Its map ${url} is not among the opened files. Open the folder that holds it.`,
      );
    return files.read(path);
  };
  // Limit the total size: many sections can link to one small compressed file, and each keeps its
  // own copy.
  let linkedBytes = 0;
  const readLinked = (url: string): Uint8Array => {
    const bytes = linkedBytes > LIMITS.fileBytes ? null : readUrl(url);
    linkedBytes += bytes?.length ?? 0;
    if (bytes && linkedBytes <= LIMITS.fileBytes) return bytes;
    throw tooLarge('The total of the maps that its sections link to', LIMITS.fileBytes);
  };
  return readMap(json, { rangeEncoding, readLinked });
}

function unusableMap(map: FoundMap, { code, message }: Failure): Failure {
  const what = `${map.kind === 'inline' ? 'The map inside ' : ''}${basename(map.path)}`;
  return new Failure(code, `${what} cannot be used as a source map. ${message}`);
}

export function loadMap(
  context: StageContext,
  map: FoundMap,
  generatedText: () => string,
): SourceMap {
  try {
    return mapFromJson(
      context,
      readMapJson(openMapBytes(context.files, map, generatedText)),
      map.path,
    );
  } catch (error) {
    throw error instanceof Failure ? unusableMap(map, error) : error;
  }
}
