import type { ChangeReplies } from '../../api/calls/change-calls';
import type { Request } from '../../api/engine-api';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import { runWithPauses } from '../../base/support/steps';
import { crashChanges } from '../../crashes/changes/crash-changes';
import { findInRelease } from '../../inspect/explore/find-in-release';
import { ReleaseSource } from '../../symbolicate/across-releases/release-source';
import type { Handlers } from './handlers';

/** Stepping through a log's groups asks for many comparisons, and only the last is wanted. */
const latestRequests = new WeakMap<Workspace, object>();

function textOf(workspace: Workspace, file: Request<'textsToCompare'>['before']): string {
  if (!file) return '';
  const source = ReleaseSource.byKey(workspace, file.build, file.source);
  const [name, text] = [source.ref.displayName, source.file()?.text];
  if (text === undefined)
    throw new Failure('source-missing', `The map does not hold the text of ${name}.`);
  if (text.length > LIMITS.parsedSourceBytes)
    throw new Failure('too-large', `${name} is too large to show side by side.`);
  return text;
}

export const CHANGE_HANDLERS: Handlers<keyof ChangeReplies> = {
  crashChanges(workspace, request) {
    latestRequests.set(workspace, request);
    return runWithPauses(crashChanges(workspace, request), async () => {
      await workspace.pause();
      if (latestRequests.get(workspace) !== request)
        throw new Failure('cancelled', 'Another comparison was started.');
    });
  },
  textsToCompare: (workspace, { before, after }) => ({
    before: textOf(workspace, before),
    after: textOf(workspace, after),
  }),
  findInRelease: (workspace, request) =>
    runWithPauses(findInRelease(workspace, request), workspace.pause),
};
