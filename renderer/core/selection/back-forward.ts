import { useLayoutStore } from '../layout-store';
import { isUsable } from '../workspace/open-builds';
import { useWorkspaceStore } from '../workspace/workspace-store';
import { revisit } from './revisit';
import { findOpenEntry } from './selection-history';
import { useSelectionStore, withoutRecording } from './selection-store';

/** The index of the history entry that Back (-1) or Forward (1) goes to. Skips closed builds. */
export function destination(by: 1 | -1): number | null {
  const { history, selection } = useSelectionStore.getState();
  const { workspace } = useWorkspaceStore.getState();
  // With no code on screen, Back returns to the current entry and not to the one before it.
  const showsCode = selection?.kind === 'link' && !useLayoutStore.getState().fullView;
  const start = by === -1 && !showsCode ? history.index : history.index + by;
  return findOpenEntry(history.entries, start, by, (build) => isUsable(workspace, build));
}

export async function goBackOrForward(by: 1 | -1): Promise<void> {
  const { entries } = useSelectionStore.getState().history;
  const index = destination(by);
  const entry = index === null ? undefined : entries[index];
  if (index === null || !entry) return;
  useSelectionStore.setState({ history: { entries, index } });
  await withoutRecording(() => revisit(entry));
}
