/** Where a build's map is. */
export type MapLocation =
  | { readonly kind: 'file'; readonly path: string }
  | {
      readonly kind: 'inline';
      readonly path: string;
      /** For an HTML page: the JSON of an index map with a section for each inline script. */
      readonly scriptsIndexMap?: string;
    }
  | { readonly kind: 'missing'; readonly url: string | null };

/** A placeholder map URL for the parts of a page that have no map. */
export const UNMAPPED_SCRIPT = 'about:unmapped-script';

/** One generated file and its map, as found on disk. Either may be absent. */
export interface Build {
  /** The path of the bundle, or of the map where that was opened alone or has no bundle. */
  readonly id: string;
  /** The opened file or folder that it was found through. */
  readonly root: string;
  /** Where the generated file is, or would be. */
  readonly generatedPath: string;
  /** Other paths that frames may use for it: its URL in a manifest, or its map's `file`. */
  readonly aliases: readonly string[];
  readonly bundlePath: string | null;
  readonly map: MapLocation;
  /** The map's debug ID, or else the bundle's. */
  readonly debugId: string | null;
  /** As found by indexing, which misses an ID in an inline map or in the middle of a map. */
  readonly mapDebugId: string | null;
  readonly bundleDebugId: string | null;
  /** The map file is unreadable, or does not start like a source map. */
  readonly isBroken: boolean;
  /** The release that an artifact bundle's manifest names. */
  readonly release?: string;
  /** Changes whenever its files change on disk. This is not the release's version. */
  readonly version: string;
}

export function hasMap({ map, isBroken }: Build): boolean {
  return map.kind !== 'missing' && !isBroken;
}

export function debugIdsOf(
  mapDebugId: string | null,
  bundleDebugId: string | null,
): Pick<Build, 'debugId' | 'mapDebugId' | 'bundleDebugId'> {
  return { debugId: mapDebugId ?? bundleDebugId, mapDebugId, bundleDebugId };
}
