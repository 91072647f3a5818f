import type { BuildSummary } from '../../../app/api/views';
import { host } from '../../host';
import { clearSelection, selectGenerated, selectNoCode, startSelecting } from '../selection/select';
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

/** Shows the build that was opened last. Used when there is no crash to show. */
export async function showLatestBuild(): Promise<void> {
  const { workspace } = useWorkspaceStore.getState();
  const latest = workspace.opened.at(-1);
  if (!latest) return clearSelection();
  const builds = latest.isListedElsewhere ? allBuilds(workspace) : latest.builds;
  const build = pickInitialBuild(builds);
  if (build) return showBuild(build);
  const text = `${latest.name} holds no bundle and no source map. Open the folder that your build wrote, often called dist.`;
  selectNoCode({
    title: 'Nothing to show',
    reasons: [{ code: 'no-build', text }],
    needsFiles: true,
  });
}
