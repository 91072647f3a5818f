import { isChord } from '../../core/commands/keys';
import { IS_MAC } from '../../core/commands/platform';
import { useLayoutStore } from '../../core/layout-store';
import { useSelectionStore } from '../../core/selection/selection-store';
import { useWindowKeys } from '../../design/use-window-keys';
import { openFind } from './find-store';

/** Opens the find bar of the editor that has the focus, or else of the first that holds a file. */
export function useFindKey(): void {
  useWindowKeys((event) => {
    if (!isChord(event, 'Mod+F', IS_MAC) || useLayoutStore.getState().fullView) return;
    event.preventDefault();
    const { panes } = useSelectionStore.getState();
    const isInGenerated = document.activeElement?.closest('[data-side="generated"]');
    openFind(isInGenerated || !panes.original?.content.ok ? 'generated' : 'original');
  });
}
