import { flushSync } from 'react-dom';
import type { Around } from '../../../app/api/code';
import type { Position } from '../../../app/base/position';
import type { Side } from '../../core/selection/panes-slice';
import { covers } from '../../core/selection/rows';
import { useStore } from '../../store';
import type { CodeView } from '../monaco/code-view';

/** Makes an editor hold a place of its file. Null where it has moved to another file meanwhile. */
async function load(side: Side, around: Around): Promise<Position | null> {
  const { panes, jumpInPane: jump } = useStore.getState();
  const held = panes[side]?.content;
  if ('line' in around && held?.ok && covers(held.value, around)) return around;
  const excerpt = await jump(side, around);
  // The editor must hold the new text before it can scroll in it.
  flushSync(() => undefined);
  return excerpt?.centre ?? null;
}

/** Scrolls an editor some way through its whole file. */
export async function scrollThrough(view: CodeView, side: Side, fraction: number): Promise<void> {
  const position = await load(side, { fraction });
  const y = fraction * view.viewport.scrolled().height;
  if (position) view.viewport.scrollTo({ position, y: fraction < 1 ? y + 10 : 0 });
}

/** Puts the caret anywhere in an editor's file, and selects what is there. */
export async function goTo(view: CodeView, side: Side, around: Around): Promise<void> {
  // A click that is still being answered would bring the editor back.
  const request = useStore.getState().startSelecting();
  const position = await load(side, around);
  if (!position || !request.isCurrent()) return;
  view.reveal(position);
  await useStore.getState().selectAtPosition(side, position);
}
