import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Excerpt } from '../../app/api/code';
import { selectAtPosition } from '../core/selection/select';
import type { Side } from '../core/selection/selection-store';
import { useViewStore } from '../core/view-store';
import { hoverAt } from './hover/hover-store';
import { CodeView } from './monaco/code-view';

/** Creates the editor for one side. Returns a ref callback for its container, and the editor. */
export function useCodeView(
  side: Side,
): [(element: HTMLDivElement | null) => void, CodeView | null] {
  const [container, setContainer] = useState<HTMLDivElement | null>(null);
  const [view, setView] = useState<CodeView | null>(null);
  const textScale = useViewStore((state) => state.textScale);

  useLayoutEffect(() => {
    if (!container) return undefined;
    const created = new CodeView(container, `The ${side} code`, {
      onHover: (position) => hoverAt(side, position),
      onPick: (position) => selectAtPosition(side, position),
      onEdit: (text) => useViewStore.getState().editableSource?.onEdit(text),
    });
    setView(created);
    return () => created.dispose();
  }, [container, side]);

  useEffect(() => view?.scale(textScale), [view, textScale]);
  return [setContainer, view];
}

/** Shows an excerpt in the editor, or the editable text `draft` if there is one. */
export function useText(view: CodeView | null, excerpt: Excerpt, draft: string | null): void {
  const shownName = useRef<string | null>(null);
  const { name } = excerpt;

  useLayoutEffect(() => {
    if (!view || draft !== null) return;
    view.show(excerpt, shownName.current === excerpt.name);
    shownName.current = excerpt.name;
  }, [view, excerpt, draft]);

  useLayoutEffect(() => {
    if (draft !== null) view?.edit(name, draft);
  }, [view, name, draft]);
}
