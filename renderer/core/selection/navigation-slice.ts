import type { SliceCreator, Store } from '../../store';
import { isUsable } from '../open-builds';
import { revisit } from './revisit';
import { findVisit, NO_HISTORY, record, type VisitHistory } from './visits';

export interface NavigationSlice {
  /** What is typed in the palette. Null while it is closed. */
  readonly palette: string | null;
  readonly visitHistory: VisitHistory;
  setPalette(text: string | null): void;
  /** Back with -1, forward with 1. */
  goBackOrForward(by: 1 | -1): Promise<void>;
}

/** The visit that going back or forward leads to, if any. Those in closed builds are passed over. */
export function destination(
  { visitHistory: history, selection, workspace }: Store,
  by: 1 | -1,
): number | null {
  // With no code on screen, the way back starts at the last visit itself.
  const start = by === -1 && selection?.kind !== 'link' ? history.index : history.index + by;
  return findVisit(history.visits, start, by, (build) => isUsable(workspace, build));
}

export const createNavigationSlice: SliceCreator<NavigationSlice> = (set, get, store) => {
  let travels = 0;

  store.subscribe(
    (
      { selection, selectedFrame: frame, workspaceRevision: revision, visitHistory: history },
      before,
    ) => {
      if (selection === before.selection || selection?.kind !== 'link' || travels > 0) return;
      const { build, link, place, pickedIn } = selection;
      // A link that a frame selected holds that frame's own list of reasons.
      const selector = frame?.reasons === link.reasons ? frame : null;
      set({
        visitHistory: record(history, { build, link, place, pickedIn, frame: selector, revision }),
      });
    },
  );

  return {
    palette: null,
    visitHistory: NO_HISTORY,
    setPalette: (palette) => set({ palette }),

    async goBackOrForward(by) {
      const { visits } = get().visitHistory;
      const index = destination(get(), by);
      const visit = index === null ? undefined : visits[index];
      if (index === null || !visit) return;
      set({ visitHistory: { visits, index } });
      travels++;
      await revisit(get(), visit).finally(() => travels--);
    },
  };
};
