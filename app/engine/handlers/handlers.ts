import type { Method, Reply, Request } from '../../api/engine-api';
import type { Workspace } from '../../artifacts/workspace/workspace';

/**
 * A handler for each of the given calls. Long work returns a promise, and pauses to let other calls
 * run.
 */
export type Handlers<Methods extends Method> = {
  [M in Methods]: (workspace: Workspace, request: Request<M>) => Reply<M> | Promise<Reply<M>>;
};
