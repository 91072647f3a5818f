import { useEffect } from 'react';
import type { Excerpt } from '../../app/api/code';
import { comparePositions, type Span } from '../../app/base/position';
import type { PaneFile, Side } from '../core/selection/selection-store';
import { useViewStore } from '../core/view-store';
import { host } from '../host';
import { setSegments, useHoverStore } from './hover/hover-store';
import type { CodeView } from './monaco/code-view';

/**
 * Segments are loaded LOADED_SCREENS beyond the view, and reloaded when fewer than NEEDED_SCREENS
 * remain.
 */
const LOADED_SCREENS = 1;
const NEEDED_SCREENS = 0.3;

function isInside(inner: Span, outer: Span): boolean {
  return (
    comparePositions(outer.start, inner.start) <= 0 && comparePositions(inner.end, outer.end) <= 0
  );
}

/** Keeps the segments around an editor's view loaded and drawn. */
export function useVisibleSegments(
  view: CodeView | null,
  side: Side,
  { build, source, hasNoMap }: PaneFile,
  excerpt: Excerpt,
): void {
  const segments = useHoverStore((state) => state.segments[side]);
  const showsHints = useViewStore((state) => state.viewOptions.hints);

  useEffect(() => {
    if (!view || hasNoMap) return undefined;
    let loaded: Span | null = null;
    let state: 'idle' | 'loading' | 'stopped' = 'idle';

    const load = async (): Promise<void> => {
      if (state !== 'idle') return;
      if (loaded && isInside(view.viewport.visibleSpan(NEEDED_SCREENS), loaded)) return;
      state = 'loading';
      loaded = view.viewport.visibleSpan(LOADED_SCREENS);
      const reply = await host.call('pieces', { build, source, span: loaded });
      if (state !== 'loading') return;
      state = 'idle';
      setSegments(side, reply.ok ? reply.value : []);
      load();
    };
    load();
    const stopListening = view.onViewChange(load);
    return () => {
      state = 'stopped';
      stopListening();
    };
  }, [view, side, build, source, hasNoMap, excerpt]);

  useEffect(() => () => setSegments(side, []), [side, build, source, hasNoMap]);

  useEffect(() => view?.decorations.tint(segments), [view, segments]);
  useEffect(() => view?.decorations.hint(showsHints ? segments : []), [view, segments, showsHints]);
}
