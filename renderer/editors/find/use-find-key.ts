import { isChord } from '../../core/commands/keys';
import { IS_MAC } from '../../core/commands/platform';
import { useWindowKeys } from '../../design/use-window-keys';
import { useStore } from '../../store';

/** Opens the find bar of the editor that has the focus, or else of the first that holds a file. */
export function useFindKey(): void {
  useWindowKeys((event) => {
    if (!isChord(event, 'Mod+F', IS_MAC)) return;
    event.preventDefault();
    const { panes, openFind: find } = useStore.getState();
    const isInGenerated = document.activeElement?.closest('[data-side="generated"]');
    find(isInGenerated || !panes.original?.content.ok ? 'generated' : 'original');
  });
}
