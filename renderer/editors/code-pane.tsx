import { type KeyboardEvent, type ReactNode, useEffect } from 'react';
import type { Excerpt } from '../../app/api/code';
import { hasEarlier, hasLater } from '../core/selection/rows';
import type { Pane, Side } from '../core/selection/selection-store';
import { useViewStore } from '../core/view-store';
import { FindBar } from './find/find-bar';
import { useFindStore } from './find/find-store';
import type { CodeView } from './monaco/code-view';
import { FileScrollbar } from './scrolling/file-scrollbar';
import { goTo } from './scrolling/jump';
import { useLoadOnScroll } from './scrolling/use-load-on-scroll';
import { useBundleMark } from './use-bundle-mark';
import { useCodeView, useText } from './use-code-view';
import { useSelectionMarks } from './use-selection-marks';
import { useVisibleSegments } from './use-visible-segments';

interface Props {
  readonly side: Side;
  readonly pane: Pane;
  readonly excerpt: Excerpt;
  readonly onView: (side: Side, view: CodeView | null) => void;
}

/**
 * 0 for a key that goes to the start of the file, 1 for one that goes to its end, and otherwise
 * null.
 */
function endWantedBy({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): 0 | 1 | null {
  if (shiftKey) return null;
  if ((ctrlKey && key === 'Home') || (metaKey && key === 'ArrowUp')) return 0;
  return (ctrlKey && key === 'End') || (metaKey && key === 'ArrowDown') ? 1 : null;
}

export function CodePane({ side, pane, excerpt, onView }: Props): ReactNode {
  const draft = useViewStore(({ editableSource: draft }) =>
    side === 'original' && draft?.build === pane.build ? draft.text : null,
  );
  const isFinding = useFindStore((state) => state.findRequest?.side === side);
  const [attach, view] = useCodeView(side);
  useText(view, excerpt, draft);
  useSelectionMarks(view, side, pane.source, excerpt);
  useBundleMark(view, excerpt);
  useVisibleSegments(view, side, pane, excerpt);
  useLoadOnScroll(view, side, excerpt);

  useEffect(() => {
    onView(side, view);
    return () => onView(side, null);
  }, [onView, side, view]);

  const isPart = draft === null && (hasEarlier(excerpt) || hasLater(excerpt));

  /**
   * Handles those keys for a large file, where Monaco would stop at the ends of the loaded excerpt.
   */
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
