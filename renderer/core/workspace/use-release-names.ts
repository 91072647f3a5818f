import { compareReleases } from '../../../app/api/release';
import type { WorkspaceView } from '../../../app/api/views';
import { getOrCompute } from '../../../app/base/support/lazy';
import { compareNaturally } from '../../../app/base/text/natural-order';
import { allBuilds } from './open-builds';
import { useWorkspaceStore } from './workspace-store';

const knownNames = new WeakMap<WorkspaceView, readonly string[]>();

function listNames(workspace: WorkspaceView): readonly string[] {
  const names = [...new Set(allBuilds(workspace).map(({ release }) => release))];
  return names.sort((a, b) => compareReleases(b, a) ?? compareNaturally(b, a));
}

/** The open releases, the latest first where their names tell. */
export function useReleaseNames(): readonly string[] {
  return useWorkspaceStore(({ workspace }) =>
    getOrCompute(knownNames, workspace, () => listNames(workspace)),
  );
}

export function useHasSeveralReleases(): boolean {
  return useReleaseNames().length > 1;
}
