import * as v from 'valibot';
import type { WorkspaceView } from '../views';

export const WORKSPACE_REQUESTS = {
  workspace: v.object({}),
  /** Also cancels the opening of that path. */
  close: v.object({ path: v.string() }),
  findByDebugId: v.object({ text: v.string() }),
};

export interface WorkspaceReplies {
  workspace: WorkspaceView;
  close: WorkspaceView;
  findByDebugId: readonly string[] | null;
}
