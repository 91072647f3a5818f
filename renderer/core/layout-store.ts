import { create } from 'zustand';
import type { WindowLayout } from '../../app/api/stored';

export const SIDEBAR_TABS = ['crash', 'files', 'search', 'learn'] as const;
export type SidebarTab = (typeof SIDEBAR_TABS)[number];

/** The `id` of an entry in `inspector/inspector-tabs.ts`. */
export type InspectorTab = string;

export const DEFAULT_INSPECTOR_TAB: InspectorTab = 'mapping';

/** The views that take the whole window. `shell/full-views.tsx` has a component for each. */
export const FULL_VIEW_IDS = ['log', 'profile', 'changes', 'size', 'compare'] as const;
export type FullView = (typeof FULL_VIEW_IDS)[number];

type PanelSizes = Pick<WindowLayout, 'sidebarWidth' | 'editorSplit' | 'panelHeight'>;

/** Which tabs and sections of the window are open, and how large its panels are. */
export interface LayoutState {
  /** The view that covers the sidebar, the editors and the bottom panel. */
  readonly fullView: FullView | null;
  readonly sidebarTab: SidebarTab;
  /** Incremented each time that the sidebar's tab should take the focus. */
  readonly sidebarFocusCount: number;
  /** Null while the bottom panel is collapsed. */
  readonly inspectorTab: InspectorTab | null;
  /** The tab to show when the bottom panel is expanded again. */
  readonly lastInspectorTab: InspectorTab;
  readonly panelSizes: PanelSizes;
  readonly isHistoryOpen: boolean;
  /** The History section should take the focus once it is rendered. */
  readonly isHistoryFocusPending: boolean;
}

export const useLayoutStore = create<LayoutState>(() => ({
  fullView: null,
  sidebarTab: 'crash',
  sidebarFocusCount: 0,
  inspectorTab: null,
  lastInspectorTab: DEFAULT_INSPECTOR_TAB,
  panelSizes: { sidebarWidth: null, editorSplit: null, panelHeight: null },
  isHistoryOpen: false,
  isHistoryFocusPending: false,
}));

export function showFullView(fullView: FullView | null): void {
  useLayoutStore.setState({ fullView });
}

export function showSidebarTab(sidebarTab: SidebarTab): void {
  useLayoutStore.setState({ sidebarTab, fullView: null });
}

export function focusSidebarTab(sidebarTab: SidebarTab): void {
  const { sidebarFocusCount } = useLayoutStore.getState();
  useLayoutStore.setState({ sidebarTab, sidebarFocusCount: sidebarFocusCount + 1, fullView: null });
}

export function showInspector(tab: InspectorTab | null): void {
  const { lastInspectorTab } = useLayoutStore.getState();
  useLayoutStore.setState({ inspectorTab: tab, lastInspectorTab: tab ?? lastInspectorTab });
}

export function toggleInspector(): void {
  const { inspectorTab, lastInspectorTab } = useLayoutStore.getState();
  showFullView(null);
  showInspector(inspectorTab ? null : lastInspectorTab);
}

export function resizePanel(sizes: Partial<PanelSizes>): void {
  useLayoutStore.setState(({ panelSizes }) => ({ panelSizes: { ...panelSizes, ...sizes } }));
}

export function focusHistory(): void {
  useLayoutStore.setState({
    sidebarTab: 'crash',
    fullView: null,
    isHistoryOpen: true,
    isHistoryFocusPending: true,
  });
}
