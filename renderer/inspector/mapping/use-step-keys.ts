import { type RefObject, useRef } from 'react';
import { useLayoutStore } from '../../core/layout-store';
import { useViewStore } from '../../core/view-store';
import { isDialogOpen } from '../../design/focus';
import { useWindowKeys } from '../../design/use-window-keys';

const ANYWHERE: Record<string, 1 | -1> = { '[': -1, ']': 1 };
const IN_THE_TAB: Record<string, 1 | -1> = { ArrowLeft: -1, ArrowRight: 1 };

function takesText(target: Element): boolean {
  const isEditor = target.matches('.native-edit-context, .inputarea');
  return isEditor
    ? useViewStore.getState().editableSource !== null
    : target.matches('input, textarea');
}

/**
 * Calls `step` for `[` and `]` outside text fields, and for ← and → inside the tab that has the
 * returned ref.
 */
export function useStepKeys(step: (by: 1 | -1) => void): RefObject<HTMLDivElement | null> {
  const root = useRef<HTMLDivElement>(null);
  useWindowKeys((event) => {
    const { target, key, ctrlKey, altKey, metaKey } = event;
    if (event.defaultPrevented || isDialogOpen() || useLayoutStore.getState().fullView) return;
    // Some keyboards type brackets with AltGr, which arrives as Ctrl and Alt.
    if (!(target instanceof Element) || takesText(target) || metaKey || (ctrlKey && !altKey))
      return;
    const isInTab = !altKey && root.current?.parentElement?.contains(target);
    const by = ANYWHERE[key] ?? (isInTab ? IN_THE_TAB[key] : undefined);
    if (!by) return;
    event.preventDefault();
    step(by);
  });
  return root;
}
