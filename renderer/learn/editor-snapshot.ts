import { type InspectorTab, useLayoutStore } from '../core/layout-store';
import { clearSelection, startSelecting } from '../core/selection/select';
import { selectLink } from '../core/selection/select-answer';
import { type SelectionState, useSelectionStore } from '../core/selection/selection-store';
import { useViewStore, type ViewOptions } from '../core/view-store';
import { isUsable } from '../core/workspace/open-builds';
import { useWorkspaceStore } from '../core/workspace/workspace-store';

/** What the editors and the bottom panel show, saved so that it can be restored. */
export interface EditorSnapshot {
  readonly selectionState: SelectionState;
  readonly inspectorTab: InspectorTab | null;
  readonly viewOptions: ViewOptions;
}

export function takeSnapshot(selectionState = useSelectionStore.getState()): EditorSnapshot {
  const { inspectorTab } = useLayoutStore.getState();
  const { viewOptions } = useViewStore.getState();
  return { selectionState, inspectorTab, viewOptions };
}

export function restoreTabAndOptions({ inspectorTab, viewOptions }: EditorSnapshot): void {
  useLayoutStore.setState({ inspectorTab });
  useViewStore.setState({ viewOptions });
}

/** Shows a snapshot at once, and then selects its link again so that `reselect` starts from it. */
export async function restoreSnapshot(snapshot: EditorSnapshot): Promise<void> {
  const { selection } = snapshot.selectionState;
  if (selection?.kind === 'link') startSelecting();
  else clearSelection();
  restoreTabAndOptions(snapshot);
  useSelectionStore.setState(snapshot.selectionState);
  const { workspace } = useWorkspaceStore.getState();
  if (selection?.kind !== 'link' || !isUsable(workspace, selection.build)) return;
  await selectLink(selection.build, selection.link);
}
