import { create } from 'zustand';
import type { Reason } from '../../app/base/failure';
import { KEPT } from '../../app/base/limits';
import { formatBytes } from '../../app/base/wording/quantities';
import { notify, orNotify } from '../core/notice-store';
import { refreshSavedHistory } from '../core/saved-history-store';
import { setReportText } from '../crash/crash-store';
import { submitText } from '../crash/submit-report';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import type { HistoryRow } from './history-rows';

interface SavedReport {
  readonly text: string;
  readonly isCut: boolean;
  readonly name?: string | null;
}

/** The report that is being reopened from the history, so that it is not saved a second time. */
export const useReopenedStore = create<{ readonly reopenedReport: SavedReport | null }>(() => ({
  reopenedReport: null,
}));

const TRUNCATED_NOTICE: Reason = {
  code: 'report-cut',
  text: `History keeps the first ${formatBytes(KEPT.reportBytes)} of a report, so this is only its start. Open or paste it again to see all of it.`,
};

const startRequest = createRequestTokens();

export async function showSavedReport(
  { text, isCut, name }: SavedReport,
  shouldSubmit: boolean,
): Promise<void> {
  if (shouldSubmit) useReopenedStore.setState({ reopenedReport: { text, isCut } });
  if (isCut) notify(TRUNCATED_NOTICE);
  if (shouldSubmit) await submitText(text, name);
  else setReportText(text);
}

export async function reopenReport(id: string): Promise<void> {
  const request = startRequest();
  const report = orNotify(await host.memory('readReport', { id }));
  if (report && request.isCurrent()) await showSavedReport(report, true);
}

export async function reopenWorkspace(id: string): Promise<void> {
  orNotify(await host.memory('reopenWorkspace', { id }));
}

/** A bug's row stands for all of its reports. */
export async function removeFromHistory({ id, bugId }: HistoryRow): Promise<void> {
  orNotify(await (bugId ? host.memory('forgetBug', { id: bugId }) : host.memory('forget', { id })));
  await refreshSavedHistory();
}
