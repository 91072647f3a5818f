import type { Link } from '../../app/api/views';
import type { Position } from '../../app/base/position';
import { linkSelection } from '../core/selection/selection-slice';
import type { Store } from '../store';

// What the tabs read from the one selection. Each gives a value that is stable between changes.

export function selectedLink(store: Store): Link | null {
  return linkSelection(store)?.link ?? null;
}

/** The generated position that was looked up. Null for code that the build dropped. */
export function selectedPosition(store: Store): Position | null {
  return selectedLink(store)?.stages[0]?.position ?? null;
}

/** The number of the segment that a person chose, for as long as it is the selection. */
export function chosenSegmentIndex(store: Store): number | null {
  const { chosenSegment: chosen, selection } = store;
  if (!chosen || selection?.build !== chosen.build) return null;
  return chosen.link === null || chosen.link === selectedLink(store) ? chosen.index : null;
}
