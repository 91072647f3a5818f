import { useEffect, useReducer } from 'react';
import type { CodeView } from './monaco/code-view';

/** Draws the component again, at most once a frame, when an editor scrolls or changes size. */
export function useViewChanges(view: CodeView | null): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    let frame = 0;
    const stopListening = view?.onViewChange(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(redraw);
    });
    return () => {
      cancelAnimationFrame(frame);
      stopListening?.();
    };
  }, [view]);
}
