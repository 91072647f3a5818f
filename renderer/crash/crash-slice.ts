import type { Request } from '../../app/api/engine-api';
import { NO_TRACE_FOUND } from '../../app/api/present/frame-text';
import type { FileDecision } from '../../app/api/report';
import { LIMITS } from '../../app/base/limits';
import { decodeReport } from '../../app/reports/decode-report';
import { framesOf } from '../core/selection/frames-of';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import type { SliceCreator } from '../store';
import { NO_REPORT } from './frames-slice';
import { NO_LOG } from './log/log-slice';

/** What was handed in, and getting it answered. */
export interface CrashSlice {
  /** What the person pasted or typed. Only they change it. Empty for a log too long to edit. */
  readonly reportText: string;
  /** What was last handed in to be answered. A new object each time. */
  readonly submittedReport: { readonly name: string | null; readonly content: Blob } | null;
  readonly isEditingReport: boolean;
  readonly isSymbolicating: boolean;
  /** Why the text gave no report. */
  readonly reportProblem: string | null;
  hasCrash(): boolean;
  setReportText(text: string): void;
  editReport(): void;
  /** The name is that of the file which the text once came from. */
  symbolicate(text: string, name?: string | null): Promise<void>;
  /** Takes some files as one report. */
  openReports(files: readonly File[]): Promise<void>;
  /** The report as it was handed in, with what the person has decided about it. */
  reportRequest(): Request<'symbolicate'>;
  /** Goes back to the text, and says why it gave nothing to show. */
  showReportProblem(reportProblem: string): Promise<void>;
  /** Answers the same report again, after the open files changed. */
  symbolicateAgain(): Promise<void>;
  /** Holds for a file of this report until another is pasted. */
  decideBuild(key: string, decision: FileDecision): Promise<void>;
}

/** With more crashes than this, a report is shown as groups. */
const MAX_UNGROUPED = 3;

export const createCrashSlice: SliceCreator<CrashSlice> = (set, get) => {
  const startRequest = createRequestTokens();
  const decisions = new Map<string, FileDecision>();
  /** The text is empty where the files are too long to hold as one. */
  let handedIn: { readonly text: string; readonly files: readonly Blob[] } = {
    text: '',
    files: [],
  };

  async function answer(keptIndex?: number): Promise<void> {
    const token = startRequest();
    set({ isSymbolicating: true });
    const request = get().reportRequest();
    const { text, files } = handedIn;
    const skimmed = text === '' ? null : await host.call('skimReport', { text });
    if (!token.isCurrent()) return;
    if (!skimmed || (skimmed.ok && skimmed.value.crashes > MAX_UNGROUPED))
      return get().groupLog(files, { decisions: request.decisions }, token);

    const result = await host.call('symbolicate', request);
    if (!token.isCurrent()) return;
    if (!result.ok) return get().showReportProblem(result.error.text);
    if (result.value.traces.length === 0) return get().showReportProblem(NO_TRACE_FOUND);
    set({ isSymbolicating: false });
    await get().showReport(result.value, keptIndex);
  }

  function handIn(name: string | null, text: string, files: readonly Blob[]): Promise<void> {
    handedIn = { text, files };
    decisions.clear();
    const submitted = {
      name,
      content: new Blob(files.flatMap((file, index) => (index > 0 ? ['\n\n', file] : file))),
    };
    set({
      ...NO_LOG,
      ...NO_REPORT,
      reportText: text,
      submittedReport: submitted,
      sidebarTab: 'crash',
      isEditingReport: false,
      reportProblem: null,
    });
    return answer();
  }

  return {
    reportText: '',
    submittedReport: null,
    isEditingReport: true,
    isSymbolicating: false,
    reportProblem: null,
    hasCrash: () => get().report !== null || get().isSymbolicating,
    setReportText: (text) => set({ reportText: text, reportProblem: null }),

    editReport() {
      set({ isEditingReport: true });
      if (handedIn.text !== '') return;
      startRequest();
      set({ ...NO_LOG, ...NO_REPORT, isSymbolicating: false });
    },

    symbolicate: (text, name = null) =>
      handIn(name, text.length > LIMITS.editableBytes ? '' : text, [new Blob([text])]),

    async openReports(files) {
      const name = files.map((file) => file.name).join(', ');
      if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.editableBytes)
        return handIn(name, '', files);
      const reports = await Promise.all(
        files.map(async (file) => decodeReport(new Uint8Array(await file.arrayBuffer()))),
      );
      for (const warning of reports.flatMap(({ warnings }) => warnings)) get().notify(warning);
      const text = reports.map((report) => report.text).join('\n\n');
      return handIn(name, text, [new Blob([text])]);
    },

    reportRequest: () => ({
      text: handedIn.text,
      decisions: [...decisions].map(([key, decision]) => ({ key, ...decision })),
    }),

    async showReportProblem(reportProblem) {
      set({
        ...NO_LOG,
        ...NO_REPORT,
        isSymbolicating: false,
        isEditingReport: true,
        reportProblem,
      });
      // The code on screen belonged to the report before.
      await get().showLatestBuild();
    },

    async symbolicateAgain() {
      const { report, selectedFrame: frame } = get();
      await answer(frame?.original ? framesOf(report).indexOf(frame) : -1);
    },

    async decideBuild(key, decision) {
      decisions.set(key, { ...decisions.get(key), ...decision });
      await answer();
    },
  };
};
