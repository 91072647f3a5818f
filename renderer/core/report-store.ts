import { create } from 'zustand';
import type { Frame, Report } from '../../app/api/report';

/** The symbolicated report on screen. `crash/` produces it. */
interface ReportState {
  readonly report: Report | null;
  readonly selectedFrame: Frame | null;
  readonly isSymbolicating: boolean;
  /** A log is open. There is a report only while one of its groups is shown. */
  readonly hasLog: boolean;
  /** Incremented by `symbolicateAgain`. `crash/` subscribes to it and does the work. */
  readonly rerunCount: number;
}

export const useReportStore = create<ReportState>(() => ({
  report: null,
  selectedFrame: null,
  isSymbolicating: false,
  hasLog: false,
  rerunCount: 0,
}));

export function hasCrash(): boolean {
  const { report, isSymbolicating, hasLog } = useReportStore.getState();
  return report !== null || isSymbolicating || hasLog;
}

/** Asks for the same report to be symbolicated again, as when the open files have changed. */
export function symbolicateAgain(): void {
  useReportStore.setState(({ rerunCount }) => ({ rerunCount: rerunCount + 1 }));
}
