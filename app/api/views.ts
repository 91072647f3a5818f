import type { Reason } from '../base/failure';
import type { Addressing, Position, Span } from '../base/position';
import type { Answer } from './report';

export interface BuildSummary {
  readonly id: string;
  /** Its path from the opened folder. */
  readonly name: string;
  readonly debugId: string | null;
  readonly state: 'ready' | 'map-only' | 'no-map' | 'broken';
}

export interface OpenedPath {
  readonly path: string;
  readonly name: string;
  readonly builds: readonly BuildSummary[];
  /** Its pages and `node_modules` folders. A frame may lead to a build there that is not listed. */
  readonly unindexed?: readonly string[];
  /** All that it holds is listed under other opened paths. */
  readonly isListedElsewhere: boolean;
  /** It stands for a host that builds were fetched from, and is no path on disk. */
  readonly isFetched?: boolean;
  /** What could not be read in it. */
  readonly skipped: readonly Reason[];
}

export interface WorkspaceView {
  readonly opened: readonly OpenedPath[];
  readonly sourceFolders: readonly string[];
}

/** One map on the way from a generated position to its original. */
export interface StageStep {
  /** Null for the first stage. `stageId` turns any other into a build of its own. */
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

/** A piece of original code, and the generated code that it became. */
export interface Link extends Answer {
  readonly addressing: Addressing;
  readonly originalSpan: Span | null;
  readonly generatedSpans: readonly Span[];
  /** The one of them that `stages` and `bindings` are about. */
  readonly place: number;
  readonly stages: readonly StageStep[];
  readonly bindings: readonly VariableBinding[];
}

export interface Lookup extends Answer {
  readonly stages: readonly StageStep[];
}
