import type { SyntaxNode } from './syntax/syntax';

export interface FileInfo {
  readonly kind: 'file' | 'folder';
  readonly size: number;
  /** Differs whenever the content may differ. */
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

/**
 * The engine's only way to the disk. Paths are absolute, with forward slashes on every platform.
 * Compressed files come unpacked. Each method throws a `Failure` for a path that may not be read.
 */
export interface Files {
  /** Null where nothing is there. */
  stat(path: string): FileInfo | null;
  list(folder: string): FolderEntry[];
  read(path: string): Uint8Array;
  readEnds(path: string, length: number): FileEnds;
  /** Makes a zip archive readable as a folder, and gives that folder's path. */
  mount(archive: string): Promise<string>;
}

export type Dialect = 'js' | 'jsx' | 'ts' | 'tsx';

/** Gives an ESTree program with UTF-16 offsets, or null where the text does not parse. */
export type ParseSyntax = (text: string, dialect: Dialect) => SyntaxNode | null;

/** Calls back a moment after something changes directly in a folder. Gives the way to stop. */
export type Watch = (root: string, folders: readonly string[], onChange: () => void) => () => void;

export interface Ports {
  readonly files: Files;
  /** Reaches the `package.json` files of the project around an opened path, which no map may name. */
  readonly packageFiles?: Pick<Files, 'read'>;
  readonly parseSyntax: ParseSyntax;
  /** Lets waiting calls run, in the middle of long work. */
  readonly pause: () => Promise<void>;
  /** Absent where nobody stays to see a change. */
  readonly watch?: Watch;
}
