import { useReportStore } from '../core/report-store';
import { useCrashStore } from '../crash/crash-store';

/** A report is about to select its frame, so the selection on screen is an earlier one. */
export function isFramePending(): boolean {
  const { report, isSymbolicating, hasLog } = useReportStore.getState();
  if (isSymbolicating && !hasLog) return true;
  return report !== null && report !== useCrashStore.getState().settledReport;
}

/** Returns a function that unsubscribes. */
export function onReportChange(listener: () => void): () => void {
  const stops = [useReportStore.subscribe(listener), useCrashStore.subscribe(listener)];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Resolves once no log is being read, and any report has selected its frame. */
export async function whenReportShown(): Promise<void> {
  while (useReportStore.getState().isSymbolicating || isFramePending()) {
    await new Promise<void>((resolve) => {
      const stop = onReportChange(() => {
        stop();
        resolve();
      });
    });
  }
}
