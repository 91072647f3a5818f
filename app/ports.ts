import type { SyntaxNode } from './naming/syntax';

export interface FileInfo {
  readonly kind: 'file' | 'folder';
  readonly size: number;
  /** The path with every link resolved. */
  readonly realPath: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly kind: 'file' | 'folder';
}

/**
 * The engine's only way to the disk. Paths are absolute, with forward slashes on every platform.
 * Each method throws a `Failure` for a path that may not be read.
 */
export interface Files {
  /** Null where nothing is there. */
  stat(path: string): FileInfo | null;
  list(folder: string): FolderEntry[];
  read(path: string): Uint8Array;
  /** Up to `length` bytes from one end of a file. */
  readEnd(path: string, end: 'head' | 'tail', length: number): Uint8Array;
}

export type Dialect = 'js' | 'jsx' | 'ts' | 'tsx';

/** Gives an ESTree program with UTF-16 offsets, or null where the text does not parse. */
export type ParseSyntax = (text: string, dialect: Dialect) => SyntaxNode | null;

export interface Ports {
  readonly files: Files;
  readonly parseSyntax: ParseSyntax;
}
