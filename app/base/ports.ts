import type { SyntaxNode } from './syntax/syntax';

export interface FileInfo {
  readonly kind: 'file' | 'folder';
  readonly size: number;
  /** Changes whenever the content may have changed. */
  readonly version: string;
  /** The path with every link resolved. */
  readonly realPath: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}

/** The first and last bytes of a file. They overlap in a short one. */
export interface FileEnds {
  readonly head: Uint8Array;
  readonly tail: Uint8Array;
}

/** Bytes that may not be in memory. A `Uint8Array` is the kind that is. */
export interface Bytes {
  readonly length: number;
  /** Neither offset may be negative. The result ends early at the last byte. */
  subarray(start: number, end?: number): Uint8Array;
}

/** A large file that is read as it is needed. Once it has changed, reads throw a `Failure`. */
export interface RangedFile extends Bytes {
  /** As `subarray`, for a pass over the file: the next `borrow` of any file overwrites the result. */
  borrow(start: number, end: number): Uint8Array;
  /** The index of that name that some process saved for this content, or else a new one. */
  index<Index extends Int32Array | null>(name: string, build: () => Index): Index | Int32Array;
}

/**
 * The engine's only access to the disk. Paths are absolute, with forward slashes on every platform.
 * Compressed files are decompressed. Each method throws a `Failure` for a path that is not allowed.
 */
export interface Files {
  /** Null if the path does not exist. */
  stat(path: string): FileInfo | null;
  list(folder: string): FolderEntry[];
  read(path: string): Uint8Array;
  readEnds(path: string, length: number): FileEnds;
  /** Null for a file that has to be read whole, such as a small or compressed one. */
  openRanged?(path: string): RangedFile | null;
  /** Makes a zip archive readable as a folder, and returns that folder's path. */
  mount(archive: string): Promise<string>;
}

export type Dialect = 'js' | 'jsx' | 'ts' | 'tsx';

/** Returns an ESTree program with UTF-16 offsets, or null if the text does not parse. */
export type ParseSyntax = (text: string, dialect: Dialect) => SyntaxNode | null;

/**
 * Calls `onChange` shortly after a direct child of any of `folders` changes. Returns a function
 * that stops watching.
 */
export type Watch = (root: string, folders: readonly string[], onChange: () => void) => () => void;

export type Compression = 'gzip' | 'brotli';

/** What a host must provide to the engine. */
export interface Ports {
  readonly files: Files;
  /**
   * Reads the `package.json` files of the project around an opened path. It is separate from
   * `files` so that a map cannot read them by listing them as sources.
   */
  readonly packageFiles?: Pick<Files, 'read'>;
  readonly parseSyntax: ParseSyntax;
  /** The length of `bytes` once compressed. Absent in hosts that measure no sizes. */
  readonly compressedLength?: (bytes: Uint8Array, compression: Compression) => Promise<number>;
  /** Called during long work, to let other pending calls run. */
  readonly pause: () => Promise<void>;
  /** Absent in hosts that do not watch for changes, such as a one-off command. */
  readonly watch?: Watch;
}
