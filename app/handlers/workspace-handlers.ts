import type { WorkspaceReplies } from '../api/calls/workspace-calls';
import { findByDebugId, viewOf } from '../workspace/view';
import type { Handlers } from './handlers';

export const WORKSPACE_HANDLERS: Handlers<keyof WorkspaceReplies> = {
  workspace: viewOf,
  close: (workspace, { path }) => {
    workspace.close(path);
    return viewOf(workspace);
  },
  findByDebugId: (workspace, { text }) => findByDebugId(workspace, text),
};
