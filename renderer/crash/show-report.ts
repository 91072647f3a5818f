import { firstOwnFrame } from '../../app/api/present/frame-text';
import type { Report } from '../../app/api/report';
import { showFullView } from '../core/layout-store';
import { useReportStore } from '../core/report-store';
import { framesOf } from '../core/selection/frames-of';
import { selectFrame } from '../core/selection/select-answer';
import { showLatestBuild } from '../core/workspace/show-build';
import { useCrashStore } from './crash-store';
import { NO_LOG, useLogStore } from './log/log-store';

/** Shows a report, and selects the frame at `frameIndex`, or else the first in the user's code. */
export async function showReport(report: Report, frameIndex = -1): Promise<void> {
  const frames = framesOf(report);
  const frame =
    frames[frameIndex] ??
    firstOwnFrame(report.traces) ??
    frames.find(({ isLibrary }) => !isLibrary) ??
    frames[0];
  useCrashStore.setState({ reportProblem: null, unfoldedFrames: new Set() });
  useReportStore.setState({ report });
  // With no frame to select, the editors would still show one of the previous report.
  await (frame ? selectFrame(frame) : showLatestBuild());
  if (useReportStore.getState().report === report)
    useCrashStore.setState({ settledReport: report });
}

export function clearReport(): void {
  useLogStore.setState(NO_LOG);
  useCrashStore.setState({ comparedRelease: undefined });
  showFullView(null);
  useReportStore.setState({
    report: null,
    selectedFrame: null,
    isSymbolicating: false,
    hasLog: false,
  });
}

/** Returns to the text field, and says why the text could not be symbolicated. */
export async function showReportProblem(reportProblem: string): Promise<void> {
  clearReport();
  useCrashStore.setState({ isEditingReport: true, reportProblem });
  // The editors still show a frame of the previous report.
  await showLatestBuild();
}
