import { useLayoutEffect } from 'react';
import type { Excerpt } from '../../../app/api/code';
import type { Side } from '../../core/selection/panes-slice';
import { hasEarlier, hasLater } from '../../core/selection/rows';
import { useStore } from '../../store';
import type { CodeView } from '../monaco/code-view';

/** More of the file is loaded when the view comes within this many screens of an excerpt's end. */
const MARGIN_SCREENS = 3;

/** Loads the text around the view anew as it scrolls through a large file, or when its layout changes. */
export function useSliding(view: CodeView | null, side: Side, excerpt: Excerpt): void {
  const wantsPretty = useStore((store) => store.viewOptions.pretty);

  // The listener for the excerpt before must be gone by the time that the new one scrolls in.
  useLayoutEffect(() => {
    if (!view) return undefined;
    let isLoading = false;
    const slide = async (): Promise<void> => {
      const anchor = view.viewport.anchor();
      if (isLoading || !anchor) return;
      isLoading = true;
      await useStore.getState().slidePane(side, anchor.position);
      isLoading = false;
    };
    const canBePretty = side === 'generated' && excerpt.addressing === 'lines';
    if (canBePretty && excerpt.isPretty !== wantsPretty) slide();

    return view.onViewChange(() => {
      const { above, height, below } = view.viewport.scrolled();
      // Sliding centres the view, so a margin past the middle would never be left.
      const margin = Math.min(MARGIN_SCREENS * height, (above + below) / 6);
      if ((hasEarlier(excerpt) && above < margin) || (hasLater(excerpt) && below < margin)) slide();
    });
  }, [view, side, excerpt, wantsPretty]);
}
