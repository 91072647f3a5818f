import { dirname, join } from 'pathe';
import { attempt } from '../../../base/failure';
import type { Files } from '../../../base/ports';
import { pathOf } from '../../../base/text/paths';
import { normaliseDebugId } from '../../../maps/debug-id';
import type { JsonValue } from '../../../maps/json/json-value';
import { readMapJson } from '../../../maps/read-map-json';

/**
 * One file's entry in the manifest of a Sentry artifact bundle. It overrides what the file itself
 * says.
 */
export interface ManifestEntry {
  readonly type: string | null;
  /** The path of the URL that it was served from. */
  readonly urlPath: string | null;
  readonly debugId: string | null;
  readonly mapUrl: string | null;
  readonly release: string | undefined;
}

export function isManifestName(path: string): boolean {
  return path.endsWith('/manifest.json');
}

function readEntry(entry: JsonValue, release: string | undefined): ManifestEntry {
  const headers = [...(entry.get('headers')?.members() ?? [])];
  const header = (wanted: string): string | null =>
    headers.find(([name]) => name.toLowerCase() === wanted)?.[1].asString() ?? null;
  const url = entry.get('url')?.asString();
  return {
    type: entry.get('type')?.asString() ?? null,
    urlPath: url ? pathOf(url.replace(/^~/, '')) : null,
    debugId: normaliseDebugId(header('debug-id')),
    mapUrl: header('sourcemap') ?? header('x-sourcemap'),
    release,
  };
}

/**
 * The entries by file path. Empty if this is some other kind of `manifest.json`, such as a web
 * app's.
 */
export function readManifest(files: Files, path: string): Array<[string, ManifestEntry]> {
  const manifestEntries = attempt(() => {
    const manifest = readMapJson(files.read(path));
    const release = manifest.get('release')?.asString() || undefined;
    const entries = [...(manifest.get('files')?.members() ?? [])];
    return entries.map(([name, entry]): [string, ManifestEntry] => [
      join(dirname(path), name),
      readEntry(entry, release),
    ]);
  });
  return manifestEntries.ok ? manifestEntries.value : [];
}
