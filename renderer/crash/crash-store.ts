import { create } from 'zustand';
import type { Frame, Report } from '../../app/api/report';
import { withToggled } from '../../app/base/support/collections';

export interface SubmittedReport {
  readonly name: string | null;
  readonly content: Blob;
  /** It is the previous report again, and not another crash with the same text. */
  readonly isRerun: boolean;
}

/** The Crash tab's own state. The symbolicated report is in `core/report-store.ts`. */
interface CrashState {
  /** What the user pasted or typed, unchanged. Empty for a log that is too long to edit. */
  readonly reportText: string;
  /** The last input that was submitted. Each submission makes a new object. */
  readonly submittedReport: SubmittedReport | null;
  readonly isEditingReport: boolean;
  /** Why the text could not be symbolicated. */
  readonly reportProblem: string | null;
  /** The first frame of each run of library frames that the user has expanded. */
  readonly unfoldedFrames: ReadonlySet<Frame>;
  /** The last report whose first frame has reached the editors. Slower work waits for that. */
  readonly settledReport: Report | null;
  /** The release that the user chose to compare the crash with. */
  readonly comparedRelease: string | undefined;
}

export const useCrashStore = create<CrashState>(() => ({
  reportText: '',
  submittedReport: null,
  isEditingReport: true,
  reportProblem: null,
  unfoldedFrames: new Set(),
  settledReport: null,
  comparedRelease: undefined,
}));

export function setReportText(reportText: string): void {
  useCrashStore.setState({ reportText, reportProblem: null });
}

export function toggleFold(first: Frame): void {
  const unfoldedFrames = withToggled(useCrashStore.getState().unfoldedFrames, first);
  useCrashStore.setState({ unfoldedFrames });
}
