import * as v from 'valibot';
import type { WorkspaceView } from '../views';
import { build } from './arguments';

export interface FileOnDisk {
  readonly path: string;
  /** The file still has the text that the build was made from. */
  readonly isAsBuilt: boolean;
}

export const WORKSPACE_REQUESTS = {
  workspace: v.object({}),
  /** Also cancels the opening of that path. */
  close: v.object({ path: v.string() }),
  findByDebugId: v.object({ text: v.string() }),
  fileOnDisk: v.object({ build, source: v.string() }),
};

export interface WorkspaceReplies {
  workspace: WorkspaceView;
  close: WorkspaceView;
  findByDebugId: readonly string[] | null;
  fileOnDisk: FileOnDisk;
}
