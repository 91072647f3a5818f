import type { HistoryView } from '../../app/api/persistence-api';
import type { Layout } from '../../app/api/stored';
import type { Reason } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import { formatBytes } from '../../app/base/wording/quantities';
import { host } from '../host';
import { createTurns } from '../host/request-token';
import type { SliceCreator } from '../store';

export type Sizes = Pick<Layout, 'sidebarWidth' | 'editorSplit' | 'panelHeight'>;

export interface MemorySlice {
  /** Reports and workspaces. The store's `history` is that of back and forward. */
  readonly past: HistoryView;
  readonly isHistoryOpen: boolean;
  /** The history is to take the keyboard once it is drawn. */
  readonly isHistoryWanted: boolean;
  readonly sizes: Sizes;
  /** The report that is coming out of storage, and so need not go in again. */
  readonly recalled: { readonly text: string; readonly isCut: boolean } | null;
  resize(sizes: Partial<Sizes>): void;
  focusHistory(): void;
  refreshPast(): Promise<void>;
  recall(
    kept: { text: string; isCut: boolean; name?: string | null },
    answers: boolean,
  ): Promise<void>;
  reopenReport(id: string): Promise<void>;
  reopenWorkspace(id: string): Promise<void>;
  forget(id: string): Promise<void>;
}

const ONLY_THE_START: Reason = {
  code: 'report-cut',
  text: `History keeps the first ${formatBytes(KEPT.reportBytes)} of a report, so this is only its start. Hand it in again to see all of it.`,
};

export const createMemorySlice: SliceCreator<MemorySlice> = (set, get) => {
  const refreshes = createTurns();
  const reopenings = createTurns();
  return {
    past: { isOn: true, reports: [], workspaces: [] },
    isHistoryOpen: false,
    isHistoryWanted: false,
    sizes: { sidebarWidth: null, editorSplit: null, panelHeight: null },
    recalled: null,
    resize: (sizes) => set({ sizes: { ...get().sizes, ...sizes } }),
    focusHistory: () => set({ tab: 'crash', isHistoryOpen: true, isHistoryWanted: true }),

    async refreshPast() {
      const turn = refreshes();
      const past = get().orNotify(await host.memory('history', {}));
      if (past && turn.isCurrent()) set({ past });
    },

    async recall({ text, isCut, name }, answers) {
      if (answers) set({ recalled: { text, isCut } });
      if (isCut) get().notify(ONLY_THE_START);
      if (answers) await get().symbolicate(text, name);
      else get().setText(text);
    },

    async reopenReport(id) {
      const turn = reopenings();
      const report = get().orNotify(await host.memory('readReport', { id }));
      if (report && turn.isCurrent()) await get().recall(report, true);
    },

    async reopenWorkspace(id) {
      get().orNotify(await host.memory('reopenWorkspace', { id }));
    },

    async forget(id) {
      get().orNotify(await host.memory('forget', { id }));
      await get().refreshPast();
    },
  };
};
