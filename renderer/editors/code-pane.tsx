import { type KeyboardEvent, type ReactNode, useEffect } from 'react';
import type { Excerpt } from '../../app/api/code';
import type { Pane, Side } from '../core/selection/panes-slice';
import { hasEarlier, hasLater } from '../core/selection/rows';
import { useStore } from '../store';
import { FindBar } from './find/find-bar';
import type { CodeView } from './monaco/code-view';
import { FileScrollbar } from './scrolling/file-scrollbar';
import { goTo } from './scrolling/jump';
import { useSliding } from './scrolling/use-sliding';
import { useCodeView, useText } from './use-code-view';
import { usePieces } from './use-pieces';
import { useSelectionMarks } from './use-selection-marks';

interface Props {
  readonly side: Side;
  readonly pane: Pane;
  readonly excerpt: Excerpt;
  readonly onView: (side: Side, view: CodeView | null) => void;
}

/** The end of the file that a key goes to, as a fraction. */
function endWantedBy({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): 0 | 1 | null {
  if (shiftKey) return null;
  if ((ctrlKey && key === 'Home') || (metaKey && key === 'ArrowUp')) return 0;
  return (ctrlKey && key === 'End') || (metaKey && key === 'ArrowDown') ? 1 : null;
}

export function CodePane({ side, pane, excerpt, onView }: Props): ReactNode {
  const draft = useStore(({ editorDraft: draft }) =>
    side === 'original' && draft?.build === pane.build ? draft.text : null,
  );
  const isFinding = useStore((store) => store.findRequest?.side === side);
  const [attach, view] = useCodeView(side);
  useText(view, excerpt, draft);
  useSelectionMarks(view, side, pane.source, excerpt);
  usePieces(view, side, pane, excerpt);
  useSliding(view, side, excerpt);

  useEffect(() => {
    onView(side, view);
    return () => onView(side, null);
  }, [onView, side, view]);

  const isPart = draft === null && (hasEarlier(excerpt) || hasLater(excerpt));

  /** Monaco would go only to the ends of the part that it holds. */
  function onKeyDown(event: KeyboardEvent): void {
    const fraction = endWantedBy(event);
    if (!view || !isPart || fraction === null) return;
    event.preventDefault();
    event.stopPropagation();
    goTo(view, side, { fraction });
  }

  return (
    <div className="code-pane" data-side={side}>
      {view && isFinding && <FindBar side={side} view={view} pane={pane} />}
      <div className="code-body" onKeyDownCapture={onKeyDown}>
        <div ref={attach} className="code-editor" />
        {view && isPart && <FileScrollbar side={side} view={view} excerpt={excerpt} />}
      </div>
    </div>
  );
}
