import { dirname, join } from 'pathe';
import { normaliseDebugId } from '../../maps/debug-id';

const COMPRESSED = /\.(?:gz|br)$/i;
const MAP = /\.map(?:\.json)?$/i;
const SCRIPT = /\.[cm]?js$/;
const BUNDLE = /\.(?:[cm]?js|css|wasm|bundle|jsbundle|hbc)$/i;
/**
 * A symbol store's layout: the debug ID is split after two digits, as in `ab/cdef…/sourcemap.json`.
 */
const SYMBOL_STORE = /(?:^|\/)([\da-f]{2})\/([\da-f]{30})\/(?:sourcemap\.json|source\.js)$/i;
/** `<debug ID>.js.map`, or `<debug ID>-0.js` with a counter. */
const NAMED_BY_ID = /(?:^|\/)([\da-f-]{32,36})(?:-\d+)?\.[\w.]+$/i;

export function withoutCompression(path: string): string {
  return path.replace(COMPRESSED, '');
}

export function isMapName(path: string): boolean {
  const plain = withoutCompression(path);
  return MAP.test(plain) || plain.endsWith('/sourcemap.json');
}

export function isBundleName(path: string): boolean {
  return BUNDLE.test(withoutCompression(path));
}

export function isPageName(path: string): boolean {
  return /\.html?$/i.test(withoutCompression(path));
}

export function isArchiveName(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** Detects a zip, or a Sentry artifact bundle, which is a zip with a `SYSB` header in front. */
export function startsLikeArchive(head: Uint8Array): boolean {
  const magic = String.fromCharCode(...head.subarray(0, 4));
  return magic === 'PK\x03\x04' || magic === 'SYSB';
}

/** `app.js` for `app.js.map`. */
export function generatedPathOf(mapPath: string): string {
  return withoutCompression(mapPath)
    .replace(MAP, '')
    .replace(/\/sourcemap\.json$/, '/source.js');
}

/** The paths next to a bundle where its map may be. */
export function siblingMapPaths(bundlePath: string): string[] {
  const plain = withoutCompression(bundlePath);
  const stored = SYMBOL_STORE.test(plain) ? [join(dirname(plain), 'sourcemap.json')] : [];
  const withoutExtension = SCRIPT.test(plain) ? [plain.replace(SCRIPT, '.map')] : [];
  return [...stored, `${plain}.map`, `${plain}.map.json`, ...withoutExtension];
}

export function withCompressedForms(path: string): string[] {
  return [path, `${path}.gz`, `${path}.br`];
}

/**
 * The debug ID in a file's path. Outside a symbol store it must have dashes, because 32 bare hex
 * digits are usually a content hash.
 */
export function debugIdOfPath(path: string): string | null {
  const stored = SYMBOL_STORE.exec(withoutCompression(path))?.slice(1).join('');
  const named = NAMED_BY_ID.exec(path)?.[1];
  return normaliseDebugId(stored ?? (named?.includes('-') ? named : null));
}
