/** Where a build's map is. */
export type MapLocation =
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'inline'; readonly path: string }
  | { readonly kind: 'missing'; readonly url: string | null };

/** One generated file and its map, as found on disk. Either may be absent. */
export interface Build {
  /** The path of the bundle, or of the map where there is no bundle. */
  readonly id: string;
  /** The opened file or folder that it was found through. */
  readonly root: string;
  /** Where the generated file is, or would be. */
  readonly generatedPath: string;
  readonly bundlePath: string | null;
  readonly map: MapLocation;
}
