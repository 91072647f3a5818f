import type { HistoryView } from '../../app/api/persistence-api';
import type { Layout } from '../../app/api/stored';
import type { Reason } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import { formatBytes } from '../../app/base/wording/quantities';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import type { SliceCreator } from '../store';

export type Sizes = Pick<Layout, 'sidebarWidth' | 'editorSplit' | 'panelHeight'>;

export interface PersistenceSlice {
  /** Reports and workspaces. The store's `history` is that of back and forward. */
  readonly savedHistory: HistoryView;
  readonly isHistoryOpen: boolean;
  /** The history is to take the keyboard once it is drawn. */
  readonly isHistoryWanted: boolean;
  readonly panelSizes: Sizes;
  /** The report that is coming out of storage, and so need not go in again. */
  readonly reopenedReport: { readonly text: string; readonly isCut: boolean } | null;
  resizePanel(sizes: Partial<Sizes>): void;
  focusHistory(): void;
  refreshSavedHistory(): Promise<void>;
  showSavedReport(
    kept: { text: string; isCut: boolean; name?: string | null },
    answers: boolean,
  ): Promise<void>;
  reopenReport(id: string): Promise<void>;
  reopenWorkspace(id: string): Promise<void>;
  removeFromHistory(id: string): Promise<void>;
}

const ONLY_THE_START: Reason = {
  code: 'report-cut',
  text: `History keeps the first ${formatBytes(KEPT.reportBytes)} of a report, so this is only its start. Hand it in again to see all of it.`,
};

export const createPersistenceSlice: SliceCreator<PersistenceSlice> = (set, get) => {
  const refreshes = createRequestTokens();
  const reopenings = createRequestTokens();
  return {
    savedHistory: { isOn: true, reports: [], workspaces: [] },
    isHistoryOpen: false,
    isHistoryWanted: false,
    panelSizes: { sidebarWidth: null, editorSplit: null, panelHeight: null },
    reopenedReport: null,
    resizePanel: (sizes) => set({ panelSizes: { ...get().panelSizes, ...sizes } }),
    focusHistory: () => set({ sidebarTab: 'crash', isHistoryOpen: true, isHistoryWanted: true }),

    async refreshSavedHistory() {
      const request = refreshes();
      const past = get().orNotify(await host.memory('history', {}));
      if (past && request.isCurrent()) set({ savedHistory: past });
    },

    async showSavedReport({ text, isCut, name }, answers) {
      if (answers) set({ reopenedReport: { text, isCut } });
      if (isCut) get().notify(ONLY_THE_START);
      if (answers) await get().symbolicate(text, name);
      else get().setReportText(text);
    },

    async reopenReport(id) {
      const request = reopenings();
      const report = get().orNotify(await host.memory('readReport', { id }));
      if (report && request.isCurrent()) await get().showSavedReport(report, true);
    },

    async reopenWorkspace(id) {
      get().orNotify(await host.memory('reopenWorkspace', { id }));
    },

    async removeFromHistory(id) {
      get().orNotify(await host.memory('forget', { id }));
      await get().refreshSavedHistory();
    },
  };
};
