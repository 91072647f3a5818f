import type { Layout } from '../../app/api/stored';
import { INSPECTOR_TABS } from '../core/inspector-tabs';
import { SIDEBAR_TABS } from '../core/shell-slice';
import { TEXT_SCALES } from '../core/view-slice';
import type { Store } from '../store';

export function layoutOf(store: Store): Layout {
  return {
    ...store.panelSizes,
    ...store.viewOptions,
    sidebarTab: store.sidebarTab,
    panelTab: store.inspectorTab ?? store.lastInspectorTab,
    isPanelOpen: store.inspectorTab !== null,
    isHistoryOpen: store.isHistoryOpen,
    textScale: store.textScale,
  };
}

/** A tab or a scale that this version lacks gives way to the usual one. */
export function stateOf(layout: Layout): Partial<Store> {
  const { sidebarWidth, editorSplit, panelHeight, tint, pretty, hints, textScale } = layout;
  const panelTab = INSPECTOR_TABS.find(({ id }) => id === layout.panelTab)?.id ?? 'mapping';
  return {
    panelSizes: { sidebarWidth, editorSplit, panelHeight },
    viewOptions: { tint, pretty, hints },
    sidebarTab: SIDEBAR_TABS.find((id) => id === layout.sidebarTab) ?? 'crash',
    inspectorTab: layout.isPanelOpen ? panelTab : null,
    lastInspectorTab: panelTab,
    isHistoryOpen: layout.isHistoryOpen,
    textScale: TEXT_SCALES.includes(textScale) ? textScale : 1,
  };
}
