import { type ReactNode, type Ref, useEffect, useImperativeHandle, useRef, useState } from 'react';
import type { DiffTexts, DiffView } from '../monaco/diff-view';
import { useViewStore } from '../view-store';
import './diff-editor.css';

export type DiffEditorHandle = Pick<DiffView, 'goToChange'>;

interface Props extends DiffTexts {
  readonly isSideBySide?: boolean;
  readonly hidesUnchanged?: boolean;
  readonly ref?: Ref<DiffEditorHandle>;
}

/** Two versions of a source. It fills a flex column, and loads Monaco when it is first shown. */
export function DiffEditor(props: Props): ReactNode {
  const { name, before, after, line, isSideBySide = true, hidesUnchanged = false, ref } = props;
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<DiffView | null>(null);
  const textScale = useViewStore((state) => state.textScale);

  useEffect(() => {
    let created: DiffView | null = null;
    let isMounted = true;
    import('../monaco/diff-view').then(({ DiffView }) => {
      if (!isMounted || !container.current) return;
      created = new DiffView(container.current);
      setView(created);
    });
    return () => {
      isMounted = false;
      created?.dispose();
    };
  }, []);
  useEffect(() => {
    view?.arrange({ isSideBySide, hidesUnchanged, textScale });
  }, [view, isSideBySide, hidesUnchanged, textScale]);
  useEffect(() => {
    view?.show({ name, before, after, line });
  }, [view, name, before, after, line]);
  useImperativeHandle(ref, () => ({ goToChange: (to) => view?.goToChange(to) }), [view]);

  return <div ref={container} className="diff-editor" />;
}
