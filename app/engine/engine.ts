import { type Method, REQUESTS, type Reply } from '../api/engine-api';
import { inMemoryFolderOf } from '../api/in-memory-path';
import type { Workspace } from '../artifacts/workspace/workspace';
import { attemptAsync, type Result } from '../base/failure';
import { checkMethod, checkRequest } from './check-request';
import { CHANGE_HANDLERS } from './handlers/change-handlers';
import { COMPARISON_HANDLERS } from './handlers/comparison-handlers';
import { CRASH_HANDLERS } from './handlers/crash-handlers';
import { EDITOR_HANDLERS } from './handlers/editor-handlers';
import type { Handlers } from './handlers/handlers';
import { LEARN_HANDLERS } from './handlers/learn-handlers';
import { LOG_HANDLERS } from './handlers/log-handlers';
import { NAVIGATION_HANDLERS } from './handlers/navigation-handlers';
import { OWNERSHIP_HANDLERS } from './handlers/ownership-handlers';
import { PANEL_HANDLERS } from './handlers/panel-handlers';
import { PROFILE_HANDLERS } from './handlers/profile-handlers';
import { SHARE_HANDLERS } from './handlers/share-handlers';
import { SIZE_HANDLERS } from './handlers/size-handlers';
import { WORKSPACE_HANDLERS } from './handlers/workspace-handlers';

const HANDLERS: Handlers<Method> = {
  ...WORKSPACE_HANDLERS,
  ...CRASH_HANDLERS,
  ...CHANGE_HANDLERS,
  ...LOG_HANDLERS,
  ...PROFILE_HANDLERS,
  ...OWNERSHIP_HANDLERS,
  ...EDITOR_HANDLERS,
  ...NAVIGATION_HANDLERS,
  ...PANEL_HANDLERS,
  ...COMPARISON_HANDLERS,
  ...SIZE_HANDLERS,
  ...LEARN_HANDLERS,
  ...SHARE_HANDLERS,
};

/** A call about a build in memory is answered by that build's own workspace. */
function workspaceFor(workspace: Workspace, request: object): Workspace {
  const build = 'build' in request ? request.build : null;
  const folder = typeof build === 'string' ? inMemoryFolderOf(build) : null;
  return folder === null ? workspace : workspace.inMemory.get(folder);
}

function run<M extends Method>(
  workspace: Workspace,
  method: M,
  request: unknown,
): Reply<M> | Promise<Reply<M>> {
  const checked = checkRequest(REQUESTS[method], request);
  return HANDLERS[method](workspaceFor(workspace, checked), checked);
}

/** Answers one call of the API, as it arrived from a window. */
export function answerCall(
  workspace: Workspace,
  method: unknown,
  request: unknown,
): Promise<Result<unknown>> {
  return attemptAsync(() => run(workspace, checkMethod(REQUESTS, method), request));
}
