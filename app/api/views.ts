import type { Reason } from '../base/failure';
import type { Addressing, Position, Span } from '../base/position';
import type { Answer } from './report';
import type { SharedPlayground, SharedSelection } from './storage/shared-file';

export interface BuildSummary {
  readonly id: string;
  /** Its path from the opened folder. */
  readonly name: string;
  /** The name of its release. */
  readonly release: string;
  readonly debugId: string | null;
  readonly state: 'ready' | 'map-only' | 'no-map' | 'broken';
}

/** What a shared file or a link shows when it is opened. */
export interface SharedView {
  /** Differs each time that it is opened. */
  readonly openingId: string;
  readonly selection: SharedSelection | null;
  readonly playground: SharedPlayground | null;
}

export interface OpenedPath {
  readonly path: string;
  readonly name: string;
  readonly builds: readonly BuildSummary[];
  /**
   * HTML pages and `node_modules` folders in this path. Their builds are not in `builds`, but can
   * still be found for a frame.
   */
  readonly unindexed?: readonly string[];
  /** All of its builds are already listed under other opened paths. */
  readonly isListedElsewhere: boolean;
  /** This entry is a server that builds were fetched from, not a path on disk. */
  readonly isFetched?: boolean;
  /** Set for a shared file or a link. */
  readonly shared?: SharedView;
  /** What could not be read in it. */
  readonly skipped: readonly Reason[];
}

export interface WorkspaceView {
  readonly opened: readonly OpenedPath[];
  readonly sourceFolders: readonly string[];
}

/** One map on the way from a generated position to its original. */
export interface StageStep {
  /** Null for the first stage. Pass any other key to `stageId` to use that stage as a build. */
  readonly key: string | null;
  readonly file: string;
  readonly map: string;
  readonly position: Position;
}

export interface VariableBinding {
  readonly name: string;
  /** The generated code that gives its value. Null where it is unavailable. */
  readonly expression: string | null;
  readonly scope: string | null;
}

/** A span of original code, and the spans of generated code that it was compiled to. */
export interface Link extends Answer {
  readonly addressing: Addressing;
  readonly originalSpan: Span | null;
  readonly generatedSpans: readonly Span[];
  /** The index of the span in `generatedSpans` that `stages` and `bindings` describe. */
  readonly place: number;
  readonly stages: readonly StageStep[];
  readonly bindings: readonly VariableBinding[];
}

export interface Lookup extends Answer {
  readonly stages: readonly StageStep[];
}
