import type { Reason, Result } from '../base/failure';
import type { Position } from '../base/position';
import type { CallEngine } from './engine-api';
import type { LessonFile } from './lesson-file';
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
  /** A build was fetched for a stack trace. Earlier results remain valid. */
  | { readonly type: 'fetched' }
  | ({ readonly type: 'indexing' } & IndexingProgress)
  /** Sent after the last `indexing` event, whether or not the indexing succeeded. */
  | { readonly type: 'indexed'; readonly path: string };

export interface LaunchReport {
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export type HostEvent =
  | WorkspaceEvent
  | { readonly type: 'notice'; readonly reason: Reason }
  /** The history changed, here or in another process. */
  | { readonly type: 'history' }
  /** The user chose Settings or History from the menu. */
  | { readonly type: 'menu'; readonly item: 'settings' | 'history' }
  /** The user chose one of the page's commands from the menu. */
  | { readonly type: 'command'; readonly command: MenuCommand }
  /** Reports or profiles that the user passed at launch, or chose in the Open dialog. */
  | { readonly type: 'reports'; readonly reports: readonly LaunchReport[] }
  /** A profile was named to `mapscope serve`. The page fetches it from `/api/profile`. */
  | { readonly type: 'profile'; readonly name: string }
  /** The user dropped or chose a lesson's file, or passed it at launch. */
  | { readonly type: 'lesson'; readonly file: LessonFile }
  /** The user chose a map tool from the menu. */
  | { readonly type: 'tool'; readonly tool: ToolName };

/** A position in a source of an open build. */
export interface SourceTarget {
  readonly build: string;
  readonly source: string;
  readonly position: Position;
}

export type OpenKind = 'files' | 'folder' | 'sources';

/**
 * The host API as the desktop's preload script exposes it. An engine reply is sent as one JSON
 * string, because it crosses three boundaries and each of them would copy it object by object.
 */
export interface DesktopBridge<Dropped> extends Omit<HostApi<Dropped>, 'call'> {
  callForJson(method: string, request: unknown): Promise<Result<string>>;
}

/**
 * Everything that a window can ask of its host. No call takes a path to open: only the user picks
 * paths, through a dialog or by dropping files. `Dropped` is the DOM's `File`.
 */
export interface HostApi<Dropped> {
  readonly call: CallEngine;
  /** Saves and loads history and settings. Named after its HTTP route, `/api/memory`. */
  readonly memory: CallPersistence;
  /** Null in a browser, because the server never starts an editor. */
  readonly openInEditor: ((target: SourceTarget) => Promise<Result<null>>) | null;
  /**
   * Opens a line's `Ownership.url` in the user's browser. It takes no URL, so that a page cannot
   * choose one. Null in a browser, which follows the link itself.
   */
  readonly openCommitLink: ((target: SourceTarget) => Promise<Result<null>>) | null;
  choose(kind: OpenKind): Promise<Result<null>>;
  openDropped(files: readonly Dropped[]): Promise<Result<null>>;
  /** Opens the sample program, and returns the stack trace of its crash. */
  openSample(): Promise<Result<string>>;
  copyText(text: string): Promise<Result<null>>;
  /** Asks where to save, or downloads. A dismissed dialog fails with the code `cancelled`. */
  saveText(suggestedName: string, text: string): Promise<Result<null>>;
  /** Null in a browser, because browsers do not reveal the paths that the tools need. */
  readonly askTool: ((request: ToolRequest) => Promise<Result<ToolReply>>) | null;
  subscribe(listener: (event: HostEvent) => void): void;
}
