import { useLayoutEffect } from 'react';
import type { Excerpt } from '../../app/api/code';
import type { Span } from '../../app/base/position';
import { currentSpan } from '../core/selection/links';
import { covers } from '../core/selection/rows';
import { linkSelection, type Side, useSelectionStore } from '../core/selection/selection-store';
import { spansOf } from './hover/hover-store';
import type { CodeView } from './monaco/code-view';

/** Marks the selection in an editor, and brings it into view when it changes. */
export function useSelectionMarks(
  view: CodeView | null,
  side: Side,
  source: string | null,
  excerpt: Excerpt,
): void {
  const selection = useSelectionStore(linkSelection);

  useLayoutEffect(() => {
    if (!view || !selection) return;
    const { link } = selection;
    const spans = spansOf(link, source)[side].filter(({ start }) => covers(excerpt, start));
    const isCurrent = (span: Span): boolean => side === 'original' || span === currentSpan(link);
    view.decorations.mark('selected', spans.filter(isCurrent));
    view.decorations.mark(
      'place',
      spans.filter((span) => !isCurrent(span)),
    );
    if (side === 'generated') return;
    const start = link.original?.source.key === source ? link.original.position : null;
    view.decorations.mark('line', start && covers(excerpt, start) ? [{ start, end: start }] : []);
  }, [view, side, source, excerpt, selection]);

  useLayoutEffect(() => {
    if (!selection || selection.pickedIn === side) return;
    const { link } = selection;
    const target = side === 'original' ? link.original?.position : currentSpan(link)?.start;
    if (target) view?.reveal(target);
  }, [view, side, selection]);
}
