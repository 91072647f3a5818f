import { join } from 'pathe';
import { attempt } from '../../../base/failure';
import type { Files, Ports } from '../../../base/ports';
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

/** `0.0.0` or `0.0.0-development`, which templates and semantic-release leave in `package.json`. */
const PLACEHOLDER_VERSION = /^0\.0\.0(?:$|-(?:dev|semantic))/;

/** The `package.json` of a folder in or near an opened path. A placeholder counts as no version. */
export function readPackageIn(
  { files, packageFiles }: Pick<Ports, 'files' | 'packageFiles'>,
  folder: string,
): PackageInfo | null {
  const path = join(folder, 'package.json');
  const found = readPackage(files, path) ?? (packageFiles ? readPackage(packageFiles, path) : null);
  return found && PLACEHOLDER_VERSION.test(found.version ?? '')
    ? { ...found, version: null }
    : found;
}
