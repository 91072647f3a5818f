import { create } from 'zustand';
import type { WindowLayout } from '../../app/api/stored';

export const SIDEBAR_TABS = ['crash', 'files', 'search', 'learn'] as const;
export type SidebarTab = (typeof SIDEBAR_TABS)[number];

/** The `id` of an entry in `inspector/inspector-tabs.ts`. */
export type InspectorTab = string;

export const DEFAULT_INSPECTOR_TAB: InspectorTab = 'mapping';

type PanelSizes = Pick<WindowLayout, 'sidebarWidth' | 'editorSplit' | 'panelHeight'>;

/** Which tabs and sections of the window are open, and how large its panels are. */
export interface LayoutState {
  readonly sidebarTab: SidebarTab;
  /** Incremented each time that the sidebar's tab should take the focus. */
  readonly sidebarFocusCount: number;
  /** Null while the bottom panel is collapsed. */
  readonly inspectorTab: InspectorTab | null;
  /** The tab to show when the bottom panel is expanded again. */
  readonly lastInspectorTab: InspectorTab;
  readonly panelSizes: PanelSizes;
  readonly isReleaseSizeOpen: boolean;
  readonly isHistoryOpen: boolean;
  /** The History section should take the focus once it is rendered. */
  readonly isHistoryFocusPending: boolean;
}

export const useLayoutStore = create<LayoutState>(() => ({
  sidebarTab: 'crash',
  sidebarFocusCount: 0,
  inspectorTab: null,
  lastInspectorTab: DEFAULT_INSPECTOR_TAB,
  panelSizes: { sidebarWidth: null, editorSplit: null, panelHeight: null },
  isReleaseSizeOpen: false,
  isHistoryOpen: false,
  isHistoryFocusPending: false,
}));

export function showSidebarTab(sidebarTab: SidebarTab): void {
  useLayoutStore.setState({ sidebarTab });
}

export function focusSidebarTab(sidebarTab: SidebarTab): void {
  const { sidebarFocusCount } = useLayoutStore.getState();
  useLayoutStore.setState({ sidebarTab, sidebarFocusCount: sidebarFocusCount + 1 });
}

export function showInspector(tab: InspectorTab | null): void {
  const { lastInspectorTab } = useLayoutStore.getState();
  useLayoutStore.setState({ inspectorTab: tab, lastInspectorTab: tab ?? lastInspectorTab });
}

export function toggleInspector(): void {
  const { inspectorTab, lastInspectorTab } = useLayoutStore.getState();
  showInspector(inspectorTab ? null : lastInspectorTab);
}

export function resizePanel(sizes: Partial<PanelSizes>): void {
  useLayoutStore.setState(({ panelSizes }) => ({ panelSizes: { ...panelSizes, ...sizes } }));
}

export function showReleaseSize(isReleaseSizeOpen: boolean): void {
  useLayoutStore.setState({ isReleaseSizeOpen });
}

export function focusHistory(): void {
  useLayoutStore.setState({
    sidebarTab: 'crash',
    isHistoryOpen: true,
    isHistoryFocusPending: true,
  });
}
