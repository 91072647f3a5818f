import { host } from '../../host';
import { createRequestTokens } from '../../host/request-token';
import { keepingView } from '../keep-view';
import { orNotify } from '../notice-store';
import { hasCrash, symbolicateAgain } from '../report-store';
import { invalidatePanes } from '../selection/panes';
import { revisit } from '../selection/revisit';
import { reselect } from '../selection/select';
import { useSelectionStore } from '../selection/selection-store';
import { isUsable, showsExample } from './open-builds';
import { showLatestBuild } from './show-build';
import { useWorkspaceStore } from './workspace-store';

const startRequest = createRequestTokens();

/** Selects the same position again, or the latest build if the selected one is gone. */
async function restoreSelection(): Promise<void> {
  const state = useSelectionStore.getState();
  if (showsExample(state)) return showLatestBuild();
  const last = state.history.entries[state.history.index];
  // A fresh lookup of a pasted frame's position would lose its `approximate` verdict.
  const isInDoubt = last?.link.match === 'approximate' && state.selection?.kind === 'link';
  if (isInDoubt && isUsable(useWorkspaceStore.getState().workspace, last.build))
    return revisit(last);
  if (!(await reselect())) await showLatestBuild();
}

/** Reloads the list of open builds, and leaves the selection and the report as they are. */
export async function reloadBuildList(): Promise<void> {
  const workspace = orNotify(await host.call('workspace', {}));
  if (workspace) useWorkspaceStore.setState({ workspace });
}

/** Reloads the list of open builds, and then updates the report or the selection to match. */
export async function refreshWorkspace(keepsSelection = false): Promise<void> {
  const request = startRequest();
  const workspace = orNotify(await host.call('workspace', {}));
  if (!workspace || !request.isCurrent()) return;
  const before = useWorkspaceStore.getState();
  const hasNewSources = workspace.sourceFolders.length > before.workspace.sourceFolders.length;
  useWorkspaceStore.setState({ workspace, workspaceRevision: before.workspaceRevision + 1 });
  invalidatePanes();
  if (hasCrash()) return symbolicateAgain();
  await keepingView(keepsSelection || hasNewSources ? restoreSelection : showLatestBuild);
}
