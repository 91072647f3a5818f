import { shallow } from 'zustand/shallow';
import type { WindowLayout } from '../../app/api/stored';
import { DEFAULT_INSPECTOR_TAB, SIDEBAR_TABS, useLayoutStore } from '../core/layout-store';
import { TEXT_SCALES, useViewStore } from '../core/view-store';
import { INSPECTOR_TABS } from '../inspector/inspector-tabs';

export function currentLayout(): WindowLayout {
  const layout = useLayoutStore.getState();
  const { viewOptions, textScale } = useViewStore.getState();
  return {
    ...layout.panelSizes,
    ...viewOptions,
    sidebarTab: layout.sidebarTab,
    panelTab: layout.inspectorTab ?? layout.lastInspectorTab,
    isPanelOpen: layout.inspectorTab !== null,
    isHistoryOpen: layout.isHistoryOpen,
    textScale,
  };
}

/** A saved tab or text scale that this version does not have is replaced by the default. */
export function applyLayout(layout: WindowLayout): void {
  const { sidebarWidth, editorSplit, panelHeight, tint, pretty, hints, textScale } = layout;
  const panelTab =
    INSPECTOR_TABS.find(({ id }) => id === layout.panelTab)?.id ?? DEFAULT_INSPECTOR_TAB;
  useViewStore.setState({
    viewOptions: { tint, pretty, hints },
    textScale: TEXT_SCALES.includes(textScale) ? textScale : 1,
  });
  useLayoutStore.setState({
    panelSizes: { sidebarWidth, editorSplit, panelHeight },
    sidebarTab: SIDEBAR_TABS.find((id) => id === layout.sidebarTab) ?? 'crash',
    inspectorTab: layout.isPanelOpen ? panelTab : null,
    lastInspectorTab: panelTab,
    isHistoryOpen: layout.isHistoryOpen,
  });
}

/** Calls `listener` whenever a saved part of the layout changes. */
export function onLayoutChange(listener: () => void): void {
  let last = currentLayout();
  const compare = (): void => {
    const layout = currentLayout();
    if (shallow(layout, last)) return;
    last = layout;
    listener();
  };
  useLayoutStore.subscribe(compare);
  useViewStore.subscribe(compare);
}
