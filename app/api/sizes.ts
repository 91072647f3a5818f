import type { Reason } from '../base/failure';

/** Bytes that belong to no source. */
export type Overhead = 'unmapped' | 'line-ends' | 'map-comment' | 'byte-order-mark';

export interface SizeNode {
  /** Unique in its tree, and the same after a rebuild. */
  readonly id: string;
  /** A `copy` is one of several installations of a package. `generated` groups what the bundler added. */
  readonly kind: 'bundle' | 'folder' | 'package' | 'copy' | 'generated' | 'file' | Overhead;
  readonly name: string;
  /** The sum of its children's, where it has any. */
  readonly bytes: number;
  /** The largest first. */
  readonly children: readonly SizeNode[];
  /** For a file, its tidy path and each source of the map that stands for it. */
  readonly file?: { readonly path: string; readonly keys: readonly string[] };
}

export interface PackageCopy {
  readonly path: string;
  /** Known where the path holds it, as pnpm's and Yarn's do. */
  readonly version: string | null;
  readonly bytes: number;
}

export interface DuplicatePackage {
  readonly name: string;
  readonly bytes: number;
  readonly copies: readonly PackageCopy[];
}

export interface SizeReport {
  /** With `map`, there was no file to measure, and columns stand in for bytes. */
  readonly measured: 'file' | 'map';
  readonly root: SizeNode;
  readonly duplicates: readonly DuplicatePackage[];
  /** What the numbers leave out, or why to doubt them. */
  readonly reasons: readonly Reason[];
}

/** Some bytes of a release, with the chunk and the source that hold most of them. */
export interface ReleaseShare {
  readonly name: string;
  readonly bytes: number;
  readonly build: string;
  /** Null for a whole chunk. */
  readonly source: string | null;
  readonly parts: readonly ReleaseShare[];
}

/** What takes the space in all chunks of a release. Each list has the largest first. */
export interface ReleaseSize {
  readonly chunks: readonly ReleaseShare[];
  /** Their parts are the chunks that they lie in. */
  readonly packages: readonly ReleaseShare[];
  /** Packages from more than one folder, which are their parts. */
  readonly duplicates: readonly ReleaseShare[];
  /** Sources that several chunks hold, which are their parts. A package's are summed. */
  readonly repeated: readonly ReleaseShare[];
  /** How many chunks have no usable map, and so count in `chunks` alone. */
  readonly withoutMap: number;
  /** How many chunks have a notice about their sizes. */
  readonly withNotice: number;
}
