import { useLayoutEffect } from 'react';
import type { Excerpt } from '../../app/api/code';
import type { Position, Span } from '../../app/base/position';
import { bundleSelection, useSelectionStore } from '../core/selection/selection-store';
import type { CodeView } from './monaco/code-view';

/** A name or number, or else one character. */
const TOKEN = /^(?:[\p{ID_Continue}$#]+|.)/u;

/** Null if the position is not in the excerpt, as when it is past the end of the wrong bundle. */
function tokenAt({ rows }: Excerpt, start: Position): Span | null {
  const row = rows.findLast(({ line, column }) => line === start.line && column <= start.column);
  const [token] = (row && TOKEN.exec(row.text.slice(start.column - row.column))) ?? [];
  return token ? { start, end: { line: start.line, column: start.column + token.length } } : null;
}

/** Marks a frame in a bundle that has no map, and brings it into view when it changes. */
export function useBundleMark(view: CodeView | null, excerpt: Excerpt): void {
  const selection = useSelectionStore(bundleSelection);

  useLayoutEffect(() => {
    if (!view || !selection) return;
    const token = tokenAt(excerpt, selection.position);
    view.decorations.mark('selected', token ? [token] : []);
    view.decorations.mark('place', []);
  }, [view, excerpt, selection]);

  useLayoutEffect(() => {
    if (selection) view?.reveal(selection.position);
  }, [view, selection]);
}
