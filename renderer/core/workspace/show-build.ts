import type { BuildSummary, OpenedPath } from '../../../app/api/views';
import { host } from '../../host';
import { clearSelection, selectGenerated, selectNoCode, startSelecting } from '../selection/select';
import { selectShared } from '../sharing/shared-selection';
import { pickInitialBuild } from './initial-build';
import { allBuilds } from './open-builds';
import { useWorkspaceStore } from './workspace-store';

export async function showBuild({ id, name }: BuildSummary): Promise<void> {
  const request = startSelecting();
  const entry = await host.call('entryOf', { build: id });
  if (!request.isCurrent()) return;
  if (entry.ok) return selectGenerated(id, entry.value);
  const title = `${name} has no usable map`;
  selectNoCode({ title, reasons: [entry.error], needsFiles: true, build: id });
}

/** Shows a path's first build, or the mapping that a shared file was saved at. */
export async function showOpenedPath(opened: OpenedPath): Promise<void> {
  const { workspace } = useWorkspaceStore.getState();
  const builds = opened.isListedElsewhere ? allBuilds(workspace) : opened.builds;
  const build = pickInitialBuild(builds);
  const saved = opened.shared?.selection;
  if (build && saved && (await selectShared(build.id, saved))) return;
  if (build) return showBuild(build);
  const text = `${opened.name} holds no bundle and no source map. Open the folder that your build wrote, often called dist.`;
  selectNoCode({
    title: 'Nothing to show',
    reasons: [{ code: 'no-build', text }],
    needsFiles: true,
  });
}

/** Shows the build that was opened last. Used when there is no crash to show. */
export async function showLatestBuild(): Promise<void> {
  const latest = useWorkspaceStore.getState().workspace.opened.at(-1);
  return latest ? showOpenedPath(latest) : clearSelection();
}
