import type { Request } from '../../../app/api/engine-api';
import { isAppCode } from '../../../app/api/groups';
import { NO_TRACE_FOUND } from '../../../app/api/present/frame-text';
import { attemptAsync } from '../../../app/base/failure';
import { isKeepingView, keepingView } from '../../core/keep-view';
import { showFullView, useLayoutStore } from '../../core/layout-store';
import { notify, orNotify } from '../../core/notice-store';
import { symbolicateAgain, useReportStore } from '../../core/report-store';
import { clearSelection } from '../../core/selection/select';
import { showLatestBuild } from '../../core/workspace/show-build';
import { host } from '../../host';
import { createRequestTokens, type RequestToken } from '../../host/request-token';
import { showReport, showReportProblem } from '../show-report';
import { compareWithBaseline } from './baseline';
import { changeTable, closeGroup, forgetOpenedCrash, type Log, useLogStore } from './log-store';
import { readLog } from './read-log';

const EMPTY_LOG: Log = {
  id: '',
  request: {},
  summary: {
    crashes: 0,
    groupCount: 0,
    ungrouped: 0,
    groups: [],
    releases: [],
    timeline: null,
    notAppCode: 0,
    unresolved: 0,
    doubted: 0,
    doubtedBuilds: [],
    baseline: null,
  },
  fraction: 0,
  isReading: true,
};

const startGroupRequest = createRequestTokens();
const startReading = createRequestTokens();

/** Shows the table, unless the user is busy in another tab or view. */
function showTable(): void {
  const { sidebarTab, fullView } = useLayoutStore.getState();
  if (sidebarTab === 'crash' && (fullView ?? 'log') === 'log') closeGroup();
  else forgetOpenedCrash();
}

function reopenGroup(group: string, index?: number): Promise<void> {
  return keepingView(() => openGroup(group, index));
}

/** Opens the crash that was open before, unless reading the log again removed its group. */
async function showResult({ summary: { crashes, groups } }: Log): Promise<void> {
  const [first] = groups;
  if (!first) return showReportProblem(NO_TRACE_FOUND);
  const { opened, table } = useLogStore.getState();
  if (crashes === 1) return opened ? reopenGroup(first.id) : openGroup(first.id);
  if (!groups.some(isAppCode)) changeTable({ section: 'other' });
  if (!groups.some(({ releases }) => releases.some(({ name }) => name === table.release)))
    changeTable({ release: '' });
  const group = groups.find(({ id }) => id === opened?.group);
  if (opened && group)
    return reopenGroup(group.id, Math.min(opened.occurrence.index, group.keptCrashes - 1));
  if (opened) showTable();
  // The editors may still show an earlier report, or a build that has changed.
  if (useLayoutStore.getState().fullView) clearSelection();
  else await showLatestBuild();
}

export async function groupLog(
  files: readonly Blob[],
  request: Request<'startLog'>,
  token: RequestToken,
): Promise<void> {
  const reading = startReading();
  const shouldContinue = (): boolean => token.isCurrent() && reading.isCurrent();
  const isFirstReading = useLogStore.getState().log === null;
  useLogStore.setState({ log: EMPTY_LOG });
  useReportStore.setState({ hasLog: true });
  if (isFirstReading) showTable();
  const read = await attemptAsync(async () => {
    for await (const progress of readLog(files, request, shouldContinue, notify)) {
      if (token.isCurrent()) useLogStore.setState({ log: { ...progress, isReading: true } });
    }
  });
  const { log } = useLogStore.getState();
  if (!token.isCurrent() || !log) return;
  if (!read.ok) return showReportProblem(read.error.text);
  const finished = { ...log, isReading: false };
  useLogStore.setState({ log: finished });
  useReportStore.setState({ isSymbolicating: false });
  await showResult(finished);
  await compareWithBaseline();
}

/** Stops reading the log, and keeps the groups found so far. */
export function stopReading(): void {
  startReading();
}

/** Shows one of a group's crashes as the report. With no `index`, it is the group's example. */
export async function openGroup(group: string, index?: number): Promise<void> {
  const { log } = useLogStore.getState();
  if (!log) return;
  const token = startGroupRequest();
  useLogStore.setState({ selectedGroup: group });
  const reply = await host.call('logGroup', { log: log.id, group, occurrence: index });
  if (!token.isCurrent() || useLogStore.getState().log?.id !== log.id) return;
  // A restarted engine has lost its groups. The window still has the log, so read it again.
  if (!reply.ok && reply.error.code === 'unknown-log') return symbolicateAgain();
  const crash = orNotify(reply);
  if (!crash) return;
  const { occurrence, ...report } = crash;
  useLogStore.setState({ opened: { group, occurrence } });
  if (!isKeepingView()) showFullView(null);
  await showReport(report);
}
