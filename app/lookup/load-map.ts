import { basename } from 'pathe';
import type { MapLocation } from '../builds/build';
import { Failure } from '../failure';
import { decodeDataUrl, findMapUrl } from '../maps/linking';
import { readMap } from '../maps/read-map';
import type { SourceMap } from '../maps/source-map';
import type { Files } from '../ports';

export type FoundMap = Exclude<MapLocation, { kind: 'missing' }>;

export function missingMap(generatedPath: string, url: string | null): Failure {
  const name = basename(generatedPath);
  const text =
    url === null
      ? `${name} has no sourceMappingURL comment, and no ${name}.map lies beside it. Open its map too.`
      : `${name} names its map as ${url}, which is not among the opened files. Open that map too.`;
  return new Failure('map-missing', text);
}

export function readMapBytes(files: Files, map: FoundMap, generatedText: () => string): Uint8Array {
  if (map.kind === 'file') return files.read(map.path);
  return decodeDataUrl(findMapUrl(generatedText()) ?? '');
}

export function loadMap(files: Files, map: FoundMap, generatedText: () => string): SourceMap {
  try {
    return readMap(readMapBytes(files, map, generatedText));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const what = `${map.kind === 'inline' ? 'The map inside ' : ''}${basename(map.path)}`;
    throw new Failure(error.code, `${what} cannot be used as a source map. ${error.message}`);
  }
}
