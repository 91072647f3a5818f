import { fileNameOf } from '../../base/text/paths';
import type { Catalog } from './catalog';

/** What a stack trace says about one generated file. */
export interface WantedFile {
  readonly url: string | null;
  readonly debugId: string | null;
  /** The release that the report names. */
  readonly release?: string;
}

/**
 * The report's debug ID. If it has none, the ID of an open bundle that has the same file name and
 * no map.
 */
export function wantedDebugId({ local }: Catalog, { url, debugId }: WantedFile): string | null {
  if (debugId || url === null) return debugId;
  const named = local.byName(fileNameOf(url));
  return named.find((build) => build.map.kind === 'missing' && build.debugId)?.debugId ?? null;
}
