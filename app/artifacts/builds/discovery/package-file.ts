import { attempt } from '../../../base/failure';
import type { Files } from '../../../base/ports';
import { readMapJson } from '../../../maps/read-map-json';

export interface PackageInfo {
  readonly name: string | null;
  readonly version: string | null;
}

/** Null if the `package.json` is missing, invalid or may not be read. */
export function readPackage(files: Pick<Files, 'read'>, path: string): PackageInfo | null {
  const info = attempt(() => {
    const json = readMapJson(files.read(path));
    const field = (name: string): string | null => json.get(name)?.asString() ?? null;
    return { name: field('name'), version: field('version') };
  });
  return info.ok ? info.value : null;
}
