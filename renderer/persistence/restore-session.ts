import type { HostEvent } from '../../app/api/host-api';
import { truncateForHistory } from '../../app/api/present/history-text';
import type { ReportDraft } from '../../app/api/stored';
import { attemptAsync } from '../../app/base/failure';
import { focusHistory } from '../core/layout-store';
import { orNotify } from '../core/notice-store';
import { refreshSavedHistory } from '../core/saved-history-store';
import { type SubmittedReport, useCrashStore } from '../crash/crash-store';
import { applyTheme } from '../design/theme';
import { host } from '../host';
import { restoreProgress, useProgressStore } from '../learn/progress-store';
import { showSettings } from '../settings/settings-store';
import { showSavedReport, useReopenedStore } from './history-actions';
import { applyLayout, currentLayout, onLayoutChange } from './layout';
import { expectAnswersFor, recordBugsOfAnswers } from './record-bugs';
import { readHead, saveReport } from './save-report';
import { createSaver } from './saver';

function receive(event: HostEvent): void {
  if (event.type === 'history') refreshSavedHistory();
  else if (event.type === 'menu' && event.item === 'settings') showSettings(true);
  else if (event.type === 'menu') focusHistory();
}

function saveCrashTabChanges(): void {
  let draft: ReportDraft = { text: '', isCut: false, isAnswered: false };
  const saveDraft = createSaver('keepDraft', () => draft);

  /** Returns the text that the history has for the report. */
  async function saveSubmitted(submitted: SubmittedReport): Promise<string> {
    const before = draft;
    const head = await readHead(submitted.content);
    const { reopenedReport: reopened } = useReopenedStore.getState();
    const { submittedReport: latest } = useCrashStore.getState();
    const isReopened = head.text === reopened?.text;
    if (latest === submitted && draft === before) {
      useReopenedStore.setState({ reopenedReport: null });
      draft = { ...(isReopened ? reopened : head), isAnswered: true };
      saveDraft();
    }
    if (!isReopened && !submitted.isRerun) await saveReport(submitted, head);
    return head.text;
  }

  useCrashStore.subscribe(({ submittedReport: submitted, reportText: text }, before) => {
    if (submitted && submitted !== before.submittedReport) {
      // Ignore a failure to read the file, since the Crash tab already reports it.
      const saved = attemptAsync(() => saveSubmitted(submitted));
      expectAnswersFor(saved.then((result) => (result.ok ? result.value : null)));
    } else if (text !== before.reportText) {
      draft = { ...truncateForHistory(text), isAnswered: false };
      saveDraft();
    }
  });
}

/** Restores the state that the last window saved, and then saves each change. */
export async function restoreSession(): Promise<void> {
  host.subscribe(receive);
  refreshSavedHistory();
  const restored = orNotify(await host.memory('restore', {}));
  // If reading failed, save nothing: the defaults would overwrite the user's saved state.
  if (!restored) return;

  const { layout, learn, draft, theme } = restored;
  applyTheme(theme);
  restoreProgress(learn);
  recordBugsOfAnswers();
  if (draft?.isAnswered) expectAnswersFor(Promise.resolve(draft.text));
  // Submitting a report switches to the Crash tab, so apply the saved layout after it.
  if (draft) showSavedReport(draft, draft.isAnswered);
  useReopenedStore.setState({ reopenedReport: null });
  saveCrashTabChanges();
  if (layout) applyLayout(layout);

  onLayoutChange(createSaver('keepLayout', currentLayout));
  useProgressStore.subscribe(createSaver('keepLearn', useProgressStore.getState));
}
