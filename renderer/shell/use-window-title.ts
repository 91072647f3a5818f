import { useEffect } from 'react';
import { lastPart } from '../../app/base/text/paths';
import { type SelectionState, useSelectionStore } from '../core/selection/selection-store';
import { useShownRelease } from '../core/workspace/use-shown-release';

function shownFileName({ panes }: SelectionState): string | null {
  const content = (panes.original ?? panes.generated)?.content;
  return content?.ok ? lastPart(content.value.name) : null;
}

/** `pricing.ts – 2.4.0 – Mapscope`. The desktop window takes its title from the page. */
export function useWindowTitle(): void {
  const file = useSelectionStore(shownFileName);
  const release = useShownRelease();
  useEffect(() => {
    document.title = [file, release, 'Mapscope'].filter(Boolean).join(' – ');
  }, [file, release]);
}
