import type { ChangeReplies } from '../../api/calls/change-calls';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { Failure } from '../../base/failure';
import { runWithPauses } from '../../base/support/steps';
import { crashChanges } from '../../crashes/changes/crash-changes';
import { findInRelease } from '../../inspect/explore/find-in-release';
import type { Handlers } from './handlers';

/** Stepping through a log's groups asks for many comparisons, and only the last is wanted. */
const latestRequests = new WeakMap<Workspace, object>();

export const CHANGE_HANDLERS: Handlers<keyof ChangeReplies> = {
  crashChanges(workspace, request) {
    latestRequests.set(workspace, request);
    return runWithPauses(crashChanges(workspace, request), async () => {
      await workspace.pause();
      if (latestRequests.get(workspace) !== request)
        throw new Failure('cancelled', 'Another comparison was started.');
    });
  },
  findInRelease: (workspace, request) =>
    runWithPauses(findInRelease(workspace, request), workspace.pause),
};
