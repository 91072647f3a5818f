import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Excerpt } from '../../app/api/code';
import type { Side } from '../core/selection/panes-slice';
import { useStore } from '../store';
import { CodeView } from './monaco/code-view';

/** An editor for one side, and the function that takes the element to put it in. */
export function useCodeView(
  side: Side,
): [(element: HTMLDivElement | null) => void, CodeView | null] {
  const [container, setContainer] = useState<HTMLDivElement | null>(null);
  const [view, setView] = useState<CodeView | null>(null);
  const textScale = useStore((store) => store.textScale);

  useLayoutEffect(() => {
    if (!container) return undefined;
    const { hoverAt, selectAtPosition: pick } = useStore.getState();
    const created = new CodeView(container, `The ${side} code`, {
      onHover: (position) => hoverAt(side, position),
      onPick: (position) => pick(side, position),
      onEdit: (text) => useStore.getState().editorDraft?.onEdit(text),
    });
    setView(created);
    return () => created.dispose();
  }, [container, side]);

  useEffect(() => view?.scale(textScale), [view, textScale]);
  return [setContainer, view];
}

/** Puts an excerpt in an editor, or in its place the text of a draft. */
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
