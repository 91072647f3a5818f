import type { LogReplies } from '../../api/calls/log-calls';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { getOrCompute } from '../../base/support/lazy';
import type { LogContent } from '../../crashes/export/log/log-content';
import { OpenLogs } from '../../crashes/triage/open-logs';
import { Symbolicator } from '../../symbolicate/symbolicator';
import type { Handlers } from './handlers';
import { optionsOf } from './symbolicate-options';

const logsByWorkspace = new WeakMap<Workspace, OpenLogs>();

function logsOf(workspace: Workspace): OpenLogs {
  return getOrCompute(logsByWorkspace, workspace, () => new OpenLogs());
}

export function logContentOf(
  workspace: Workspace,
  of: { readonly log: string; readonly group: string | null; readonly occurrence?: number },
): Promise<LogContent> {
  const log = logsOf(workspace).byId(of.log);
  return of.group === null ? log.answered() : log.group(of.group, of.occurrence);
}

export const LOG_HANDLERS: Handlers<keyof LogReplies> = {
  startLog: (workspace, request) =>
    logsOf(workspace).start(new Symbolicator(workspace, optionsOf(request)), request.isBaseline),

  async feedLog(workspace, { log, text, endsFile }) {
    const { triage } = logsOf(workspace).byId(log);
    await triage.feed(text);
    if (endsFile) await triage.endLog();
    return null;
  },

  summariseLog(workspace, { log, baseline }) {
    const logs = logsOf(workspace);
    return logs.byId(log).summarise(baseline === undefined ? undefined : logs.byId(baseline));
  },

  async logGroup(workspace, { log, group, occurrence: index }) {
    const { traces, occurrence } = await logsOf(workspace).byId(log).group(group, index);
    return { traces, textAfter: '', occurrence };
  },
};
