import { flushSync } from 'react-dom';
import type { ExcerptAnchor } from '../../../app/api/code';
import type { Position } from '../../../app/base/position';
import { jumpInPane } from '../../core/selection/panes';
import { covers } from '../../core/selection/rows';
import { selectAtPosition, startSelecting } from '../../core/selection/select';
import { type Side, useSelectionStore } from '../../core/selection/selection-store';
import type { CodeView } from '../monaco/code-view';

/** The editor's top padding, in pixels. */
const TOP_PADDING = 10;

/** Loads the text around a position if needed. Returns null if that fails or is superseded. */
async function load(side: Side, around: ExcerptAnchor): Promise<Position | null> {
  const { panes } = useSelectionStore.getState();
  const held = panes[side]?.content;
  if ('line' in around && held?.ok && covers(held.value, around)) return around;
  const excerpt = await jumpInPane(side, around);
  // Render now, so that the editor has the new text before the caller scrolls it.
  flushSync(() => undefined);
  return excerpt?.centre ?? null;
}

/** Scrolls an editor to a fraction of its whole file. */
export async function scrollThrough(view: CodeView, side: Side, fraction: number): Promise<void> {
  const position = await load(side, { fraction });
  const y = fraction * view.viewport.scrolled().height;
  if (position) view.viewport.scrollTo({ position, y: fraction < 1 ? y + TOP_PADDING : 0 });
}

/** Puts the caret anywhere in an editor's file, and selects what is there. */
export async function goTo(view: CodeView, side: Side, around: ExcerptAnchor): Promise<void> {
  // Cancel any earlier click that is still loading, which would scroll the editor back.
  const request = startSelecting();
  const position = await load(side, around);
  if (!position || !request.isCurrent()) return;
  view.reveal(position);
  await selectAtPosition(side, position);
}
