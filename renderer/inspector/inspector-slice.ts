import type { SliceCreator } from '../store';

export type InspectorTab = 'mapping' | 'segments' | 'size' | 'map' | 'variables' | 'problems';

export const INSPECTOR_TABS: readonly { readonly id: InspectorTab; readonly title: string }[] = [
  { id: 'mapping', title: 'Mapping' },
  { id: 'segments', title: 'Segments' },
  { id: 'size', title: 'Size' },
  { id: 'map', title: 'Map' },
  { id: 'variables', title: 'Variables' },
  { id: 'problems', title: 'Problems' },
];

export interface InspectorSlice {
  /** Null while the panel is folded away. */
  readonly inspectorTab: InspectorTab | null;
  showInspector(tab: InspectorTab | null): void;
}

export const createInspectorSlice: SliceCreator<InspectorSlice> = (set) => ({
  inspectorTab: null,
  showInspector: (inspectorTab) => set({ inspectorTab }),
});
