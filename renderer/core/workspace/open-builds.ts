import { inMemoryFolderOf } from '../../../app/api/in-memory-path';
import { splitStageId } from '../../../app/api/stage-id';
import type { BuildSummary, WorkspaceView } from '../../../app/api/views';
import { getOrCompute } from '../../../app/base/support/lazy';
import type { SelectionState } from '../selection/selection-store';

export function allBuilds({ opened }: WorkspaceView): BuildSummary[] {
  return opened.flatMap(({ builds }) => builds);
}

const buildsById = new WeakMap<WorkspaceView, Map<string, BuildSummary>>();

export function findBuild(workspace: WorkspaceView, id: string | null): BuildSummary | undefined {
  const index = (): Map<string, BuildSummary> =>
    new Map(allBuilds(workspace).map((build) => [build.id, build]));
  return id === null ? undefined : getOrCompute(buildsById, workspace, index).get(id);
}

export function countBuilds(workspace: WorkspaceView): number {
  return allBuilds(workspace).filter(({ state }) => state !== 'no-map').length;
}

/** Whether the editors show an example from a lesson or the playground. */
export function showsExample({ selection }: SelectionState): boolean {
  return inMemoryFolderOf(selection?.build ?? '') !== null;
}

export function hasMap({ state }: BuildSummary): boolean {
  return state === 'ready' || state === 'map-only';
}

/** Whether a build, or a stage of one, can still be shown. */
export function isUsable(workspace: WorkspaceView, stage: string): boolean {
  if (inMemoryFolderOf(stage) !== null) return true;
  const [id = ''] = splitStageId(stage);
  return workspace.opened.some(
    ({ builds, unindexed = [] }) =>
      builds.some((build) => build.id === id && hasMap(build)) ||
      unindexed.some((path) => `${id}/`.startsWith(`${path}/`)),
  );
}

/**
 * The selected build, even if it has no usable map. Search and sizes use it to find the release.
 */
export function chosenBuild({ selection }: SelectionState): string | null {
  return selection?.build === undefined ? null : (splitStageId(selection.build)[0] ?? null);
}

/** The build whose code is on screen. For a later stage of a chain, this is the first stage. */
export function shownBuild(state: SelectionState): string | null {
  return state.selection?.kind === 'link' ? chosenBuild(state) : null;
}

/** The source on screen, by its key in `shownBuild`. */
export function shownSource({ selection }: SelectionState): string | null {
  if (selection?.kind !== 'link' || !selection.link.original) return null;
  return [...splitStageId(selection.build).slice(1), selection.link.original.source.key].join('/');
}
