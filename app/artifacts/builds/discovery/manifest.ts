import { dirname, join } from 'pathe';
import { attempt } from '../../../base/failure';
import type { Files } from '../../../base/ports';
import { pathOf } from '../../../base/text/paths';
import { normaliseDebugId } from '../../../maps/debug-id';
import type { JsonValue } from '../../../maps/json/json-value';
import { readMapJson } from '../../../maps/read-map-json';

/** What the manifest of a Sentry artifact bundle says of one file. It outranks the file itself. */
export interface Listing {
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

function readListing(entry: JsonValue, release: string | undefined): Listing {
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

/** By the path of each file. Empty for the many other files that are called `manifest.json`. */
export function readManifest(files: Files, path: string): Array<[string, Listing]> {
  const listings = attempt(() => {
    const manifest = readMapJson(files.read(path));
    const release = manifest.get('release')?.asString() || undefined;
    const entries = [...(manifest.get('files')?.members() ?? [])];
    return entries.map(([name, entry]): [string, Listing] => [
      join(dirname(path), name),
      readListing(entry, release),
    ]);
  });
  return listings.ok ? listings.value : [];
}
