import type { Request } from '../../../app/api/engine-api';
import type { CrashGroup } from '../../../app/api/groups';
import { NO_TRACE_FOUND } from '../../../app/api/present/frame-text';
import { attemptAsync } from '../../../app/base/failure';
import { notify, orNotify } from '../../core/notice-store';
import { symbolicateAgain, useReportStore } from '../../core/report-store';
import { host } from '../../host';
import { createRequestTokens, type RequestToken } from '../../host/request-token';
import { showReport, showReportProblem } from '../show-report';
import { type Log, useLogStore } from './log-store';
import { readLog } from './read-log';

const EMPTY_LOG: Log = {
  id: '',
  summary: { crashes: 0, groupCount: 0, ungrouped: 0, groups: [] },
  fraction: 0,
  isReading: true,
};

const startGroupRequest = createRequestTokens();
const startReading = createRequestTokens();

/**
 * Selects the group that was selected before, or the first group if rereading the log removed its
 * ID.
 */
async function showResult({ summary }: Log): Promise<void> {
  const { selectedGroup: group, isGroupOpen } = useLogStore.getState();
  const kept = summary.groups.find(({ id }) => id === group?.id);
  const shown = kept ?? summary.groups[0];
  if (shown) await selectGroup(shown, kept ? isGroupOpen : summary.crashes === 1);
  else await showReportProblem(NO_TRACE_FOUND);
}

export async function groupLog(
  files: readonly Blob[],
  request: Request<'startLog'>,
  token: RequestToken,
): Promise<void> {
  const reading = startReading();
  const shouldContinue = (): boolean => token.isCurrent() && reading.isCurrent();
  useLogStore.setState({ log: EMPTY_LOG });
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
}

/** Stops reading the log, and keeps the groups found so far. */
export function stopReading(): void {
  startReading();
}

export async function selectGroup(group: CrashGroup, opens: boolean): Promise<void> {
  const { log } = useLogStore.getState();
  if (!log) return;
  const token = startGroupRequest();
  useLogStore.setState({ selectedGroup: group });
  const reply = await host.call('logGroup', { log: log.id, group: group.id });
  if (!token.isCurrent() || useLogStore.getState().log?.id !== log.id) return;
  // A restarted engine has lost its groups. The window still has the log, so read it again.
  if (!reply.ok && reply.error.code === 'unknown-log') return symbolicateAgain();
  const report = orNotify(reply);
  if (!report) return;
  useLogStore.setState({ isGroupOpen: opens });
  await showReport(report);
}
