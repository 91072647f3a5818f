import * as v from 'valibot';
import type { WorkspaceView } from '../views';
import { build } from './arguments';

export interface FileOnDisk {
  readonly path: string;
  readonly isAsBuilt: boolean;
}

export const WORKSPACE_REQUESTS = {
  workspace: v.object({}),
  /** Also cancels the opening of that path. */
  close: v.object({ path: v.string() }),
  findByDebugId: v.object({ text: v.string() }),
  /** The message of a report's first trace. Null where it has no trace. */
  firstMessage: v.object({ text: v.string() }),
  fileOnDisk: v.object({ build, source: v.string() }),
};

export interface WorkspaceReplies {
  workspace: WorkspaceView;
  close: WorkspaceView;
  findByDebugId: readonly string[] | null;
  firstMessage: string | null;
  fileOnDisk: FileOnDisk;
}
