const COMPRESSED = /\.(?:gz|br)$/i;
const MAP = /\.map(?:\.json)?$/i;
const BUNDLE = /\.(?:[cm]?js|css|wasm|bundle|jsbundle|hbc)$/i;

export function withoutCompression(path: string): string {
  return path.replace(COMPRESSED, '');
}

export function isMapName(path: string): boolean {
  return MAP.test(withoutCompression(path));
}

export function isBundleName(path: string): boolean {
  return BUNDLE.test(withoutCompression(path));
}

/** `app.js` for `app.js.map`. */
export function generatedPathOf(mapPath: string): string {
  return withoutCompression(mapPath).replace(MAP, '');
}

/** The names under which a file's map may lie beside it. */
export function siblingMapPaths(bundlePath: string): string[] {
  const plain = withoutCompression(bundlePath);
  return [`${plain}.map`, `${plain}.map.json`, plain.replace(/\.[cm]?js$|$/, '.map')];
}

export function withCompressedForms(path: string): string[] {
  return [path, `${path}.gz`, `${path}.br`];
}
