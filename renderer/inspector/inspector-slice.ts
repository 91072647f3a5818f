import type { SliceCreator } from '../store';

export type InspectorTab = 'problems' | 'map' | 'variables';

export interface InspectorSlice {
  /** Null while the panel is folded away. */
  readonly inspectorTab: InspectorTab | null;
  showInspector(tab: InspectorTab | null): void;
}

export const createInspectorSlice: SliceCreator<InspectorSlice> = (set) => ({
  inspectorTab: null,
  showInspector: (inspectorTab) => set({ inspectorTab }),
});
