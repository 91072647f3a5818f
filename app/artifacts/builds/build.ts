/** Where a build's map is. */
export type MapLocation =
  | { readonly kind: 'file'; readonly path: string }
  | {
      readonly kind: 'inline';
      readonly path: string;
      /** For an HTML page: an index map that places the map of each of its scripts. */
      readonly ofScripts?: string;
    }
  | { readonly kind: 'missing'; readonly url: string | null };

/** Stands for the URL of a map in the sections of a page that have none. */
export const UNMAPPED_SCRIPT = 'about:unmapped-script';

/** One generated file and its map, as found on disk. Either may be absent. */
export interface Build {
  /** The path of the bundle, or of the map where that was opened alone or has no bundle. */
  readonly id: string;
  /** The opened file or folder that it was found through. */
  readonly root: string;
  /** Where the generated file is, or would be. */
  readonly generatedPath: string;
  /** Other paths that frames may know it by: its URL in a manifest, or its map's `file`. */
  readonly aliases: readonly string[];
  readonly bundlePath: string | null;
  readonly map: MapLocation;
  /** Its map's, or else its bundle's. */
  readonly debugId: string | null;
  /** Indexing misses the ID of an inline map, and one that stands in the middle of a map. */
  readonly mapDebugId: string | null;
  readonly bundleDebugId: string | null;
  /** The file under the map's name does not even begin like one. */
  readonly isBroken: boolean;
  /** The release that an artifact bundle's manifest names. */
  readonly release?: string;
  /** Differs whenever its files may differ. */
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
