import { create } from 'zustand';
import type { Link } from '../../app/api/views';
import { orNotify } from '../core/notice-store';
import { selectGenerated, startSelecting } from '../core/selection/select';
import { type SelectionState, useSelectionStore } from '../core/selection/selection-store';
import { host } from '../host';
import { selectedLink } from './selected';

/** Several segments can start at one position, so the selection alone does not identify one. */
interface ChosenSegment {
  readonly build: string;
  readonly index: number;
  /** The link that choosing it selected. Null while that is loading. */
  readonly link: Link | null;
}

const useInspectorStore = create<{ readonly chosenSegment: ChosenSegment | null }>(() => ({
  chosenSegment: null,
}));

function indexIfSelected(chosen: ChosenSegment | null, state: SelectionState): number | null {
  if (!chosen || state.selection?.build !== chosen.build) return null;
  return chosen.link === null || chosen.link === selectedLink(state) ? chosen.index : null;
}

/** The index of the segment that the user chose. Null once something else is selected. */
export function chosenSegmentIndex(): number | null {
  return indexIfSelected(useInspectorStore.getState().chosenSegment, useSelectionStore.getState());
}

export function useChosenSegmentIndex(): number | null {
  const chosen = useInspectorStore((state) => state.chosenSegment);
  return useSelectionStore((state) => indexIfSelected(chosen, state));
}

export async function selectSegment(build: string, index: number): Promise<void> {
  const request = startSelecting();
  const chosen = { build, index, link: null };
  useInspectorStore.setState({ chosenSegment: chosen });
  const page = orNotify(await host.call('segmentPage', { build, from: index, count: 1 }));
  const start = request.isCurrent() ? page?.rows[0]?.start : undefined;
  // An invalid segment can have a negative column.
  const position = start && { line: start.line, column: Math.max(start.column, 0) };
  const earlier = useSelectionStore.getState().selection;
  if (position) await selectGenerated(build, position);

  const { selection } = useSelectionStore.getState();
  if (useInspectorStore.getState().chosenSegment !== chosen) return;
  const isShown = selection !== earlier && selection?.kind === 'link';
  useInspectorStore.setState({
    chosenSegment: isShown ? { ...chosen, link: selection.link } : null,
  });
}
