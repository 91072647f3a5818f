import { inMemoryFolderOf } from '../../app/api/in-memory-path';
import { splitStageId } from '../../app/api/stage-id';
import type { BuildSummary, WorkspaceView } from '../../app/api/views';
import type { Store } from '../store';

export function allBuilds({ opened }: WorkspaceView): BuildSummary[] {
  return opened.flatMap(({ builds }) => builds);
}

export function countBuilds(workspace: WorkspaceView): number {
  return allBuilds(workspace).filter(({ state }) => state !== 'no-map').length;
}

/** A lesson or the playground has borrowed the editors. */
export function showsExample({ selection }: Store): boolean {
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

/** The build that was gone to last. Even one with no usable map stands for its release. */
export function chosenBuild({ selection }: Store): string | null {
  return selection?.build === undefined ? null : (splitStageId(selection.build)[0] ?? null);
}

/** The build whose code is on screen, whichever of its stages is. */
export function shownBuild(store: Store): string | null {
  return store.selection?.kind === 'link' ? chosenBuild(store) : null;
}

/** The source on screen, by its key in `shownBuild`. */
export function shownSource({ selection }: Store): string | null {
  if (selection?.kind !== 'link' || !selection.link.original) return null;
  return [...splitStageId(selection.build).slice(1), selection.link.original.source.key].join('/');
}
