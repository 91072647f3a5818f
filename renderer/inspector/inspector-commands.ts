import { type Command, menuKey } from '../core/commands/command';
import { showFullView, showInspector, toggleInspector } from '../core/layout-store';
import { useSelectionStore } from '../core/selection/selection-store';
import { INSPECTOR_TABS } from './inspector-tabs';

function hasBuild(): boolean {
  return useSelectionStore.getState().selection?.build !== undefined;
}

export const TOGGLE_PANEL: Command = {
  title: 'Toggle the bottom panel',
  keys: [menuKey('panel')],
  run: toggleInspector,
  isAvailable: hasBuild,
};

export const SHOW_PANEL: readonly Command[] = INSPECTOR_TABS.map(({ id, title }, index) => ({
  title: `Show the ${title} panel`,
  keys: [`Alt+${index + 1}`],
  run() {
    showFullView(null);
    showInspector(id);
  },
  isAvailable: hasBuild,
}));
