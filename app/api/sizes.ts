import type { Reason } from '../base/failure';
import type { Compression } from '../base/ports';

/** A file's bytes as they are, or compressed. */
export type SizeKind = 'raw' | Compression;

/** Bytes that belong to no source. */
export type Overhead = 'unmapped' | 'line-ends' | 'map-comment' | 'byte-order-mark' | 'no-map';

/** The bytes that a leaf of a release's tree has in one chunk. */
export interface ChunkPart {
  /** An index into the report's `chunks`. */
  readonly chunk: number;
  /** The source's key in that chunk. Null for bytes that belong to no source. */
  readonly source: string | null;
  readonly bytes: number;
}

export interface SizeNode {
  /** Unique in its tree, and the same after a rebuild. */
  readonly id: string;
  /** A `copy` is one of several installations of a package. `generated` groups what the bundler added. */
  readonly kind: 'bundle' | 'folder' | 'package' | 'copy' | 'generated' | 'file' | Overhead;
  readonly name: string;
  /** For a node with children, the sum of their bytes. */
  readonly bytes: number;
  /** The largest first. */
  readonly children: readonly SizeNode[];
  /** For a file: its display path, and the keys of all the map's sources that refer to it. */
  readonly file?: { readonly path: string; readonly keys: readonly string[] };
  /** For a leaf of a release's tree: where its bytes are, the largest part first. */
  readonly parts?: readonly ChunkPart[];
  /** `bytes` is a share of a compressed size, which cannot be measured. */
  readonly isEstimate?: boolean;
}

export interface PackageCopy {
  readonly path: string;
  /** Known only if the path includes it, as pnpm's and Yarn's paths do. */
  readonly version: string | null;
  readonly bytes: number;
}

export interface DuplicatePackage {
  readonly name: string;
  readonly bytes: number;
  readonly copies: readonly PackageCopy[];
}

export interface SizeReport {
  /** `map` means that the generated file was not available, so columns were counted as bytes. */
  readonly measured: 'file' | 'map';
  readonly root: SizeNode;
  readonly duplicates: readonly DuplicatePackage[];
  /** What the numbers leave out, or why to doubt them. */
  readonly reasons: readonly Reason[];
}

/** One row of a release's sizes. `build` and `source` are where most of its bytes are. */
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
  /** The `parts` of a package are the chunks that contain it. */
  readonly packages: readonly ReleaseShare[];
  /** Packages that were bundled from more than one folder. The `parts` are those folders. */
  readonly duplicates: readonly ReleaseShare[];
  /** Sources that are in several chunks, summed by package. The `parts` are those chunks. */
  readonly repeated: readonly ReleaseShare[];
  /** How many chunks have no usable map. They appear only in `chunks`. */
  readonly withoutMap: number;
  /** How many chunks have a notice about their sizes. */
  readonly withNotice: number;
}

export interface ChunkSize extends Pick<SizeReport, 'measured' | 'reasons'> {
  readonly build: string;
  /** Its path in the opened folder or archive. */
  readonly name: string;
  readonly bytes: number;
  readonly hasMap: boolean;
}

/** The sizes of a release, as trees. `root` merges the chunks, and has each source once. */
export interface ReleaseSizeReport extends SizeReport {
  readonly release: string;
  /** The largest first. */
  readonly chunks: readonly ChunkSize[];
  readonly byChunk: SizeNode;
  /** Only the sources that are in several chunks: by package or source, and then by chunk. */
  readonly repeated: SizeNode;
}
