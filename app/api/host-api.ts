import type { Reason, Result } from '../base/failure';
import type { Position } from '../base/position';
import type { CallEngine } from './engine-api';
import type { MenuCommand } from './menu-commands';
import type { CallPersistence } from './persistence-api';
import type { ToolName } from './tool-list';
import type { ToolReply, ToolRequest } from './tools';

export interface IndexingProgress {
  readonly path: string;
  readonly done: number;
  /** Null while the files are still being counted. */
  readonly total: number | null;
}

export type WorkspaceEvent =
  | { readonly type: 'opened' | 'changed' | 'closed'; readonly path: string }
  /** A trace brought a build in from elsewhere. No earlier answer is the worse for it. */
  | { readonly type: 'fetched' }
  | ({ readonly type: 'indexing' } & IndexingProgress)
  /** Ends a run of `indexing` events, however the indexing ended. */
  | { readonly type: 'indexed'; readonly path: string };

export interface HandedReport {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export type HostEvent =
  | WorkspaceEvent
  | { readonly type: 'notice'; readonly reason: Reason }
  /** The history changed, here or in another process. */
  | { readonly type: 'history' }
  /** The person chose that from the menu. */
  | { readonly type: 'menu'; readonly item: 'settings' | 'history' }
  /** The person chose one of the page's commands from the menu. */
  | { readonly type: 'command'; readonly command: MenuCommand }
  /** The person named these files at a launch of the desktop app. */
  | { readonly type: 'reports'; readonly reports: readonly HandedReport[] }
  /** The person chose a map tool from the menu. */
  | { readonly type: 'tool'; readonly tool: ToolName };

/** A place in a source of an open build. */
export interface SourceTarget {
  readonly build: string;
  readonly source: string;
  readonly position: Position;
}

export type OpenKind = 'files' | 'folder' | 'sources';

/**
 * The desktop's host, as its preload script offers it. A reply crosses three boundaries, each of
 * which copies objects one by one, so it travels as one string of JSON.
 */
export interface DesktopBridge<Dropped> extends Omit<HostApi<Dropped>, 'call'> {
  callForJson(method: string, request: unknown): Promise<Result<string>>;
}

/**
 * All that a window can ask of its host. It never names a path to open: only the person does,
 * through a dialog or a drop. `Dropped` is the DOM's `File`.
 */
export interface HostApi<Dropped> {
  readonly call: CallEngine;
  readonly memory: CallPersistence;
  /** Null in a browser, whose server runs no program. */
  readonly openInEditor: ((target: SourceTarget) => Promise<Result<null>>) | null;
  choose(kind: OpenKind): Promise<Result<null>>;
  openDropped(files: readonly Dropped[]): Promise<Result<null>>;
  /** Opens the sample program, and gives the trace that it threw. */
  openSample(): Promise<Result<string>>;
  copyText(text: string): Promise<Result<null>>;
  /** Asks where to save, or downloads. A dismissed dialog fails with the code `cancelled`. */
  saveText(suggestedName: string, text: string): Promise<Result<null>>;
  /** Null in a browser, which reveals no paths to read and write. */
  readonly askTool: ((request: ToolRequest) => Promise<Result<ToolReply>>) | null;
  subscribe(listener: (event: HostEvent) => void): void;
}
