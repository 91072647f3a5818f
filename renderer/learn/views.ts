import { isUsable } from '../core/open-builds';
import { selectLink } from '../core/selection/select-answer';
import { type Store, useStore } from '../store';

/** What the editors and the panels show. */
export type View = Pick<
  Store,
  'selection' | 'panes' | 'inspectorTab' | 'visitHistory' | 'viewOptions'
>;

export function viewOf({ selection, panes, inspectorTab, visitHistory, viewOptions }: Store): View {
  return { selection, panes, inspectorTab, visitHistory, viewOptions };
}

/** Shows a view at once. It is then selected again, so that a later rebuild starts from it. */
export async function reinstate(view: View): Promise<void> {
  const store = useStore.getState();
  const { selection } = view;
  if (selection?.kind === 'link') store.startSelecting();
  else store.clearSelection();
  useStore.setState({ ...view, hover: null });
  if (selection?.kind !== 'link' || !isUsable(store.workspace, selection.build)) return;
  await selectLink(store, selection.build, selection.link);
}
