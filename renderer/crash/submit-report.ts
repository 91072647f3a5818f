import type { Request } from '../../app/api/engine-api';
import { firstOwnFrame, NO_TRACE_FOUND } from '../../app/api/present/frame-text';
import type { FileDecision } from '../../app/api/report';
import { isVisualiserLink } from '../../app/api/shared-names';
import { LIMITS } from '../../app/base/limits';
import { decodeReport } from '../../app/reports/decode-report';
import { keepingView } from '../core/keep-view';
import { focusSidebarTab, showSidebarTab, useLayoutStore } from '../core/layout-store';
import { notify } from '../core/notice-store';
import { useReportStore } from '../core/report-store';
import { framesOf } from '../core/selection/frames-of';
import { linkSelection, useSelectionStore } from '../core/selection/selection-store';
import { openVisualiserLink } from '../core/sharing/share-store';
import { findBuild } from '../core/workspace/open-builds';
import { placeToKeep, switchRelease } from '../core/workspace/switch-release';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { host } from '../host';
import { createRequestTokens } from '../host/request-token';
import { useCrashStore } from './crash-store';
import { groupLog } from './log/group-log';
import { clearReport, showReport, showReportProblem } from './show-report';

/** With more crashes than this, a report is shown as groups. */
const MAX_UNGROUPED = 3;

const startRequest = createRequestTokens();
const decisions = new Map<string, FileDecision>();
/** What was last submitted. `text` is empty if the files are too large to edit. */
let input: { readonly text: string; readonly files: readonly Blob[] } = { text: '', files: [] };

/** The submitted text, with the user's choices of build and correction. */
export function reportRequest(): Request<'symbolicate'> {
  return {
    text: input.text,
    decisions: [...decisions].map(([key, decision]) => ({ key, ...decision })),
  };
}

async function symbolicateInput(frameIndex?: number): Promise<void> {
  const token = startRequest();
  useReportStore.setState({ isSymbolicating: true });
  const request = reportRequest();
  const { text, files } = input;
  const skimmed = text === '' ? null : await host.call('skimReport', { text });
  if (!token.isCurrent()) return;
  if (!skimmed || (skimmed.ok && skimmed.value.crashes > MAX_UNGROUPED))
    return groupLog(files, { decisions: request.decisions }, token);

  const result = await host.call('symbolicate', request);
  if (!token.isCurrent()) return;
  if (!result.ok) return showReportProblem(result.error.text);
  if (result.value.traces.length === 0) return showReportProblem(NO_TRACE_FOUND);
  useReportStore.setState({ isSymbolicating: false });
  await keepingView(() => showReport(result.value, frameIndex));
}

function submit(
  name: string | null,
  text: string,
  files: readonly Blob[],
  isRerun = false,
): Promise<void> {
  input = { text, files };
  decisions.clear();
  const content = new Blob(files.flatMap((file, index) => (index > 0 ? ['\n\n', file] : file)));
  clearReport();
  // One update, so that a subscriber does not mistake the new text for typing.
  useCrashStore.setState({
    reportText: text,
    submittedReport: { name, content, isRerun },
    isEditingReport: false,
    reportProblem: null,
  });
  showSidebarTab('crash');
  return symbolicateInput();
}

/** `name` is the file that the text came from, if any. */
export function submitText(text: string, name: string | null = null): Promise<void> {
  if (isVisualiserLink(text)) return openVisualiserLink(text);
  return submit(name, text.length > LIMITS.editableBytes ? '' : text, [new Blob([text])]);
}

/** Submits the text field. */
export function submitTyped(text: string): Promise<void> {
  return text === input.text ? submit(null, text, input.files, true) : submitText(text);
}

/** Submits several files as one report. */
export async function submitFiles(files: readonly File[]): Promise<void> {
  const name = files.map((file) => file.name).join(', ');
  if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.editableBytes)
    return submit(name, '', files);
  const reports = await Promise.all(
    files.map(async (file) => decodeReport(new Uint8Array(await file.arrayBuffer()))),
  );
  for (const warning of reports.flatMap(({ warnings }) => warnings)) notify(warning);
  const text = reports.map((report) => report.text).join('\n\n');
  return submit(name, text, [new Blob([text])]);
}

/** Returns to the text field. A log that is too large to edit is closed instead. */
export function editReport(): void {
  useCrashStore.setState({ isEditingReport: true });
  if (useLayoutStore.getState().fullView) focusSidebarTab('crash');
  if (input.text !== '') return;
  startRequest();
  clearReport();
}

/** Sets the build or correction for one file of the report, until another report is submitted. */
export async function decideBuild(key: string, decision: FileDecision): Promise<void> {
  decisions.set(key, { ...decisions.get(key), ...decision });
  const { report, selectedFrame } = useReportStore.getState();
  const shown = linkSelection(useSelectionStore.getState());
  // A link that was selected through a frame shares that frame's `reasons` array.
  const place = shown?.link.reasons === selectedFrame?.reasons ? null : placeToKeep();
  const isOtherFrame = selectedFrame && selectedFrame !== firstOwnFrame(report?.traces ?? []);
  await symbolicateInput(isOtherFrame ? framesOf(report).indexOf(selectedFrame) : -1);

  // Someone who was reading other code than a frame's stays with that code.
  const choice = useReportStore
    .getState()
    .report?.traces.flatMap(({ builds }) => builds)
    .find((each) => each.key === key);
  const build = findBuild(useWorkspaceStore.getState().workspace, choice?.options[0]?.id ?? null);
  if (place && build) await switchRelease(build.release, place);
}

useReportStore.subscribe(({ rerunCount, report, selectedFrame }, before) => {
  if (rerunCount === before.rerunCount) return;
  symbolicateInput(selectedFrame?.original ? framesOf(report).indexOf(selectedFrame) : -1);
});
