import { dirname, join } from 'pathe';
import { attempt } from '../failure';
import { findMapUrl, isDataUrl } from '../maps/linking';
import { findWasmMapUrl, isWasm } from '../maps/wasm';
import type { Files } from '../ports';
import { decodeText } from '../text/encoding';
import { fileNameOf, localPaths } from '../text/paths';
import type { MapLocation } from './build';
import { siblingMapPaths, withCompressedForms } from './file-kinds';

const TAIL_BYTES = 4096;

/** The first of `paths` that is a readable file. */
export function firstFile(files: Files, paths: readonly string[]): string | null {
  const isFile = (path: string): boolean => {
    const info = attempt(() => files.stat(path));
    return info.ok && info.value?.kind === 'file';
  };
  return paths.find(isFile) ?? null;
}

/** Follows the `sourceMappingURL` of the file at `path`, or else looks beside it. */
export function locateMap(files: Files, path: string, url: string | null): MapLocation {
  if (url !== null && isDataUrl(url)) return { kind: 'inline', path };
  const linked =
    url === null ? [] : [...localPaths(url, path), join(dirname(path), fileNameOf(url))];
  const found = firstFile(
    files,
    [...linked, ...siblingMapPaths(path)].flatMap(withCompressedForms),
  );
  return found ? { kind: 'file', path: found } : { kind: 'missing', url };
}

/** Finds a bundle's map from the bundle's last bytes. */
export function findMapOf(files: Files, bundlePath: string): MapLocation {
  if (isWasm(files.readEnd(bundlePath, 'head', 4))) {
    return locateMap(files, bundlePath, findWasmMapUrl(files.read(bundlePath)));
  }
  const tail = decodeText(files.readEnd(bundlePath, 'tail', TAIL_BYTES));
  const endsInPayload = /^[\w+/=%.~!*'()-]{2048}/.test(tail);
  const text = endsInPayload ? decodeText(files.read(bundlePath)) : tail;
  return locateMap(files, bundlePath, findMapUrl(text));
}
