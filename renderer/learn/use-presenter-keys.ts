import { useLayoutStore } from '../core/layout-store';
import { useWindowKeys } from '../design/use-window-keys';
import { useLearnStore } from './learn-location';
import { goTo } from './learn-session';
import { neighbourOf } from './step-order';

const DIRECTIONS: Readonly<Record<string, 1 | -1>> = { PageDown: 1, PageUp: -1 };

function onKeyDown(event: KeyboardEvent): void {
  const by = DIRECTIONS[event.key];
  const { place } = useLearnStore.getState();
  const hasModifier = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!by || hasModifier || event.isComposing || place.kind !== 'step') return;
  if (useLayoutStore.getState().fullView || document.querySelector('.dialog, dialog[open]')) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  // Stop at the first and the last step, since a remote has no key that would lead back.
  const next = neighbourOf(place, by);
  if (next.kind === 'step') goTo(next);
}

/** A presenter's remote sends PageDown and PageUp. In a lesson they turn steps, even in an editor. */
export function usePresenterKeys(): void {
  useWindowKeys(onKeyDown);
}
