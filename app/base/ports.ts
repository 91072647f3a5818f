import type { WebUrl } from './web-url';
import type { Reason } from './failure';
import type { SyntaxNode } from './syntax/syntax';
import type { Route } from '../artifacts/remote/routes';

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

/** A fetched file, which is on this machine now. */
export interface Download {
  /** Short, and the same for the same content from the same place. */
  readonly key: string;
  /** Its public URL after any redirects. References in it start from here. */
  readonly url: WebUrl;
  readonly size: number;
  /** From a `SourceMap` or `X-SourceMap` header. */
  readonly mapUrl: string | null;
  /** It was sought by debug ID, and so can never change. */
  readonly isImmutable: boolean;
  /** Set for an earlier copy that its server could not be asked about. */
  readonly unconfirmedBecause: Reason | null;
  /** False once the cache has dropped it. */
  isKept(): boolean;
  read(): Uint8Array;
}

/** Throws a `Failure` for content that is not what was asked for. Such content is never kept. */
export type ContentCheck = (bytes: Uint8Array, name: string) => void;

/** The engine's only way to the network. */
export type Downloader = (
  route: Route,
  check: ContentCheck,
  isImmutable: boolean,
) => Promise<Download>;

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
