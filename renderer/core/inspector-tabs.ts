export type InspectorTab = 'mapping' | 'segments' | 'size' | 'map' | 'variables' | 'problems';

export const INSPECTOR_TABS: readonly { readonly id: InspectorTab; readonly title: string }[] = [
  { id: 'mapping', title: 'Mapping' },
  { id: 'segments', title: 'Segments' },
  { id: 'size', title: 'Size' },
  { id: 'map', title: 'Map' },
  { id: 'variables', title: 'Variables' },
  { id: 'problems', title: 'Problems' },
];
