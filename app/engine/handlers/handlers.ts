import type { Method, Reply, Request } from '../../api/engine-api';
import type { Workspace } from '../../artifacts/workspace/workspace';

/** The function that answers each of some calls. Long work returns a promise, and pauses as it goes. */
export type Handlers<Methods extends Method> = {
  [M in Methods]: (workspace: Workspace, request: Request<M>) => Reply<M> | Promise<Reply<M>>;
};
