import type { Link } from '../../app/api/views';
import type { InspectorTab } from '../core/inspector-tabs';
import { host } from '../host';
import type { SliceCreator } from '../store';

/** Several segments can start at one position, so the selection alone cannot tell them apart. */
interface ChosenSegment {
  readonly build: string;
  readonly index: number;
  /** The selection that it led to, and ends with. Null while that is on its way. */
  readonly link: Link | null;
}

export interface InspectorSlice {
  /** Null while the panel is folded away. */
  readonly inspectorTab: InspectorTab | null;
  /** The tab that unfolding the panel shows. */
  readonly lastInspectorTab: InspectorTab;
  readonly chosenSegment: ChosenSegment | null;
  showInspector(tab: InspectorTab | null): void;
  selectSegment(build: string, index: number): Promise<void>;
}

export const createInspectorSlice: SliceCreator<InspectorSlice> = (set, get) => ({
  inspectorTab: null,
  lastInspectorTab: 'mapping',
  chosenSegment: null,
  showInspector: (tab) =>
    set({ inspectorTab: tab, lastInspectorTab: tab ?? get().lastInspectorTab }),

  async selectSegment(build, index) {
    const request = get().startSelecting();
    const chosen = { build, index, link: null };
    set({ chosenSegment: chosen });
    const page = get().orNotify(await host.call('segmentPage', { build, from: index, count: 1 }));
    const start = request.isCurrent() ? page?.rows[0]?.start : undefined;
    // An invalid segment can have a negative column.
    const position = start && { line: start.line, column: Math.max(start.column, 0) };
    const earlier = get().selection;
    if (position) await get().selectGenerated(build, position);

    const { selection, chosenSegment } = get();
    if (chosenSegment !== chosen) return;
    const isShown = selection !== earlier && selection?.kind === 'link';
    set({ chosenSegment: isShown ? { ...chosen, link: selection.link } : null });
  },
});
