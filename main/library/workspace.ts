import type { Lookup, Position, Reason, Report, Validation } from './results';

/** The header's value is read from the environment variable, so options hold no secret. */
type RequestHeaders = ReadonlyArray<{ readonly name: string; readonly variable: string }>;

interface UrlPrefix {
  readonly url: string;
  readonly headers?: RequestHeaders;
}

interface NetworkOptions {
  /** Servers to ask for maps by debug ID. */
  readonly symbolServers?: readonly UrlPrefix[];
  /** A frame's bundle, map and sources may be fetched from these. */
  readonly allowedPrefixes?: readonly UrlPrefix[];
  /**
   * Each replaces the URL prefix `from` with `to`: another URL, or the absolute path of a folder.
   */
  readonly rewrites?: ReadonlyArray<{
    readonly from: string;
    readonly to: string;
    readonly headers?: RequestHeaders;
  }>;
  readonly timeoutSeconds?: number;
}

export interface WorkspaceOptions {
  /** Folders, bundles, maps or zip archives. */
  readonly artifacts?: readonly string[];
  /** Folders with original sources that the maps do not embed. */
  readonly sources?: readonly string[];
  readonly rangeEncoding?: 'auto' | 'vlq0' | 'vlq1' | 'bitset';
  /** Without it, no request is made. */
  readonly network?: NetworkOptions;
}

export interface Workspace {
  /** What could not be read inside the folders and archives that were opened. */
  readonly skipped: readonly Reason[];
  /** `report` is text, or a file's bytes. With `strict`, an approximate frame becomes `unresolved`. */
  symbolicate(
    report: string | Uint8Array,
    options?: { readonly strict?: boolean },
  ): Promise<Report>;
  /** `file` is the path of any bundle or map. It is not added to the workspace's artifacts. */
  lookup(file: string, position: Position): Promise<Lookup>;
  /**
   * `file` is the path of any bundle or map. An invalid map gives `valid: false`, and does not
   * throw.
   */
  validate(file: string): Promise<Validation>;
  /** Frees the maps that it holds. Later calls fail with the code `closed`. */
  close(): Promise<void>;
}
