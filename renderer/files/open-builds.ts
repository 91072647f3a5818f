import { splitStageId } from '../../app/api/stage-id';
import type { BuildSummary, WorkspaceView } from '../../app/api/views';

export function allBuilds({ opened }: WorkspaceView): BuildSummary[] {
  return opened.flatMap(({ builds }) => builds);
}

/** The build that a stage belongs to. */
export function buildOfStage(workspace: WorkspaceView, stage: string): BuildSummary | undefined {
  const [id] = splitStageId(stage);
  return allBuilds(workspace).find((build) => build.id === id);
}

export function isUsable(workspace: WorkspaceView, stage: string): boolean {
  const state = buildOfStage(workspace, stage)?.state;
  return state === 'ready' || state === 'map-only';
}
