import { useLayoutEffect } from 'react';
import type { Excerpt } from '../../../app/api/code';
import { recentrePane } from '../../core/selection/panes';
import { hasEarlier, hasLater } from '../../core/selection/rows';
import { type Side, useSelectionStore } from '../../core/selection/selection-store';
import { useViewStore } from '../../core/view-store';
import type { CodeView } from '../monaco/code-view';

/** More of the file is loaded when the view comes within this many screens of an excerpt's end. */
const MARGIN_SCREENS = 3;
/** Loading centres the view in the excerpt, so a margin that reached the middle would load forever. */
const MAX_MARGIN_SHARE = 1 / 6;

/**
 * Loads a new excerpt when the view nears an end of the current one, or pretty-print is toggled.
 */
export function useLoadOnScroll(view: CodeView | null, side: Side, excerpt: Excerpt): void {
  const hasNoMap = useSelectionStore((state) => state.panes[side]?.hasNoMap);
  const wantsPretty = useViewStore((state) => hasNoMap || state.viewOptions.pretty);

  // A layout effect, so that the old excerpt's listener is removed before the new one causes a
  // scroll.
  useLayoutEffect(() => {
    if (!view) return undefined;
    let isLoading = false;
    const loadAroundView = async (): Promise<void> => {
      const anchor = view.viewport.anchor();
      if (isLoading || !anchor) return;
      isLoading = true;
      await recentrePane(side, anchor.position);
      isLoading = false;
    };
    const canBePretty = side === 'generated' && excerpt.addressing === 'lines';
    if (canBePretty && excerpt.isPretty !== wantsPretty) loadAroundView();

    return view.onViewChange(() => {
      const { above, height, below } = view.viewport.scrolled();

      const margin = Math.min(MARGIN_SCREENS * height, (above + below) * MAX_MARGIN_SHARE);
      if ((hasEarlier(excerpt) && above < margin) || (hasLater(excerpt) && below < margin))
        loadAroundView();
    });
  }, [view, side, excerpt, wantsPretty]);
}
