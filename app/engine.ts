import * as v from 'valibot';
import { type Method, REQUESTS, type Reply } from './api/engine-api';
import { attemptAsync, Failure, type Result } from './failure';
import { CRASH_HANDLERS } from './handlers/crash-handlers';
import { EDITOR_HANDLERS } from './handlers/editor-handlers';
import type { Handlers } from './handlers/handlers';
import { NAVIGATION_HANDLERS } from './handlers/navigation-handlers';
import { PANEL_HANDLERS } from './handlers/panel-handlers';
import { WORKSPACE_HANDLERS } from './handlers/workspace-handlers';
import type { Workspace } from './workspace/workspace';

const HANDLERS: Handlers<Method> = {
  ...WORKSPACE_HANDLERS,
  ...CRASH_HANDLERS,
  ...EDITOR_HANDLERS,
  ...NAVIGATION_HANDLERS,
  ...PANEL_HANDLERS,
};

function isMethod(name: unknown): name is Method {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}

function run<M extends Method>(
  workspace: Workspace,
  method: M,
  request: unknown,
): Reply<M> | Promise<Reply<M>> {
  const checked = v.safeParse(REQUESTS[method], request);
  if (!checked.success) {
    throw new Failure(
      'bad-request',
      `Wrong arguments for ${method}: ${checked.issues[0].message}.`,
    );
  }
  return HANDLERS[method](workspace, checked.output);
}

/** Answers one call of the API, as it arrived from a window. */
export function answerCall(
  workspace: Workspace,
  method: unknown,
  request: unknown,
): Promise<Result<unknown>> {
  return attemptAsync(() => {
    if (!isMethod(method)) throw new Failure('bad-request', 'There is no such call.');
    return run(workspace, method, request);
  });
}
