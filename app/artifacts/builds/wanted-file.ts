import { fileNameOf } from '../../base/text/paths';
import type { Catalog } from './catalog';

/** A generated file as a trace knows it. */
export interface WantedFile {
  readonly url: string | null;
  readonly debugId: string | null;
  /** The release that the report names. */
  readonly release?: string;
}

/** The report's debug ID, or else that of an open bundle of the file's name whose map is missing. */
export function wantedDebugId({ local }: Catalog, { url, debugId }: WantedFile): string | null {
  if (debugId || url === null) return debugId;
  const named = local.byName(fileNameOf(url));
  return named.find((build) => build.map.kind === 'missing' && build.debugId)?.debugId ?? null;
}
