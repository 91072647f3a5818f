import type { Link } from '../../app/api/views';
import type { Position } from '../../app/base/position';
import { linkSelection, type SelectionState } from '../core/selection/selection-store';

// Selectors for `useSelectionStore`. Each returns the same object until the selection changes.

export function selectedLink(state: SelectionState): Link | null {
  return linkSelection(state)?.link ?? null;
}

/** The generated position that was looked up. Null for code that the build dropped. */
export function selectedPosition(state: SelectionState): Position | null {
  return selectedLink(state)?.stages[0]?.position ?? null;
}
