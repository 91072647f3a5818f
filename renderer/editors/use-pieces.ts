import { useEffect } from 'react';
import type { Excerpt } from '../../app/api/code';
import { comparePositions, type Span } from '../../app/base/position';
import type { PaneFile, Side } from '../core/selection/panes-slice';
import { host } from '../host';
import { useStore } from '../store';
import type { CodeView } from './monaco/code-view';

/** Pieces are loaded this many screens beyond the view, and again when it comes near their edge. */
const LOADED_SCREENS = 1;
const NEEDED_SCREENS = 0.3;

function isInside(inner: Span, outer: Span): boolean {
  return (
    comparePositions(outer.start, inner.start) <= 0 && comparePositions(inner.end, outer.end) <= 0
  );
}

/** Keeps the segments around an editor's view loaded and drawn. */
export function usePieces(
  view: CodeView | null,
  side: Side,
  { build, source }: PaneFile,
  excerpt: Excerpt,
): void {
  const pieces = useStore((store) => store.pieces[side]);
  const showsHints = useStore((store) => store.viewOptions.hints);

  useEffect(() => {
    if (!view) return undefined;
    const { setPieces } = useStore.getState();
    let loaded: Span | null = null;
    let state: 'idle' | 'loading' | 'stopped' = 'idle';

    const load = async (): Promise<void> => {
      if (
        state !== 'idle' ||
        (loaded && isInside(view.viewport.visibleSpan(NEEDED_SCREENS), loaded))
      )
        return;
      state = 'loading';
      loaded = view.viewport.visibleSpan(LOADED_SCREENS);
      const reply = await host.call('pieces', { build, source, span: loaded });
      if (state !== 'loading') return;
      state = 'idle';
      setPieces(side, reply.ok ? reply.value : []);
      load();
    };
    load();
    const stopListening = view.onViewChange(load);
    return () => {
      state = 'stopped';
      stopListening();
    };
  }, [view, side, build, source, excerpt]);

  useEffect(() => () => useStore.getState().setPieces(side, []), [side, build, source]);

  useEffect(() => view?.decorations.tint(pieces), [view, pieces]);
  useEffect(() => view?.decorations.hint(showsHints ? pieces : []), [view, pieces, showsHints]);
}
