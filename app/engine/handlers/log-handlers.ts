import type { LogReplies } from '../../api/calls/log-calls';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { LIMITS } from '../../base/limits';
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
  of: { readonly log: string; readonly group: string | null },
): Promise<LogContent> {
  const log = logsOf(workspace).byId(of.log);
  return of.group === null ? log.triage.answered(LIMITS.listedGroups) : log.group(of.group);
}

export const LOG_HANDLERS: Handlers<keyof LogReplies> = {
  startLog: (workspace, request) =>
    logsOf(workspace).start(new Symbolicator(workspace, optionsOf(request))),

  async feedLog(workspace, { log, text, endsFile }) {
    const { triage } = logsOf(workspace).byId(log);
    await triage.feed(text);
    if (endsFile) await triage.endLog();
    return null;
  },

  summariseLog: (workspace, { log }) => logsOf(workspace).byId(log).summarise(),

  async logGroup(workspace, { log, group }) {
    const { traces } = await logsOf(workspace).byId(log).group(group);
    return { traces, textAfter: '' };
  },
};
