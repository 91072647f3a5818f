import { useEffect, useReducer } from 'react';
import type { CodeView } from './monaco/code-view';

/** Renders the component again, at most once per frame, when the editor scrolls or resizes. */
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
