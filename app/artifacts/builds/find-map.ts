import { dirname, join } from 'pathe';
import { attempt } from '../../base/failure';
import type { Files } from '../../base/ports';
import { fileNameOf, localPaths } from '../../base/text/paths';
import { isDataUrl } from '../../maps/linking';
import type { MapLocation } from './build';
import { siblingMapPaths, withCompressedForms } from './file-kinds';

export function isFile(files: Files, path: string): boolean {
  const info = attempt(() => files.stat(path));
  return info.ok && info.value?.kind === 'file';
}

/** The first of `paths` that is a readable file. */
export function firstFile(files: Files, paths: readonly string[]): string | null {
  return paths.find((path) => isFile(files, path)) ?? null;
}

function* mapPaths(path: string, url: string | null): Generator<string> {
  if (url !== null) {
    yield* localPaths(url, path);
    yield join(dirname(path), fileNameOf(url));
  }
  yield* siblingMapPaths(path);
}

/** Follows the `sourceMappingURL` of the file at `path`, or else looks beside it. */
export function locateMap(
  exists: (path: string) => boolean,
  path: string,
  url: string | null,
): MapLocation {
  if (url !== null && isDataUrl(url)) return { kind: 'inline', path };
  for (const candidate of mapPaths(path, url)) {
    const found = withCompressedForms(candidate).find(exists);
    if (found) return { kind: 'file', path: found };
  }
  return { kind: 'missing', url };
}
