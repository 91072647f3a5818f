import type { ComponentType } from 'react';
import type { Problem } from '../../app/api/problems';
import type { Result } from '../../app/base/failure';
import type { InspectorTab } from '../core/layout-store';
import { MapTab } from './map/map-tab';
import { MappingTab } from './mapping/mapping-tab';
import { ProblemsBadge, ProblemsTab } from './problems-tab';
import { SegmentsTab } from './segments/segments-tab';
import { SizeTab } from './size/size-tab';
import { VariablesTab } from './variables-tab';

export interface TabProps {
  readonly build: string;
  /** The build's validation result. The panel loads it once, for a tab and its badge to share. */
  readonly problems: Result<readonly Problem[] | null> | null;
}

interface TabDefinition {
  /** Stored in the saved layout. Other features open a tab by passing it to `showInspector`. */
  readonly id: InspectorTab;
  readonly title: string;
  readonly Content: ComponentType<TabProps>;
  /** Shown after the title, even while the tab is closed. */
  readonly Badge?: ComponentType<TabProps>;
}

/** The tabs of the bottom panel. An entry also gets a command, a shortcut and a saved state. */
export const INSPECTOR_TABS: readonly TabDefinition[] = [
  { id: 'mapping', title: 'Mapping', Content: MappingTab },
  { id: 'segments', title: 'Segments', Content: SegmentsTab },
  { id: 'size', title: 'Size', Content: SizeTab },
  { id: 'map', title: 'Map', Content: MapTab },
  { id: 'variables', title: 'Variables', Content: VariablesTab },
  { id: 'problems', title: 'Problems', Content: ProblemsTab, Badge: ProblemsBadge },
];
