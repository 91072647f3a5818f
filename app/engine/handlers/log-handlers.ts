import type { LogReplies } from '../../api/calls/log-calls';
import type { Request } from '../../api/engine-api';
import { showsOwnership } from '../../api/present/ownership-text';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { getOrCompute } from '../../base/support/lazy';
import {
  type AnsweredGroup,
  type LogContent,
  withKnownGroup,
} from '../../crashes/export/log/log-content';
import { withOwnership } from '../../crashes/ownership';
import { OpenLogs } from '../../crashes/triage/open-logs';
import { Symbolicator } from '../../symbolicate/symbolicator';
import type { Handlers } from './handlers';
import { optionsOf } from './symbolicate-options';

const logsByWorkspace = new WeakMap<Workspace, OpenLogs>();

function logsOf(workspace: Workspace): OpenLogs {
  return getOrCompute(logsByWorkspace, workspace, () => new OpenLogs());
}

/** A log or one of its groups, with what the window knows of each bug. */
export async function logContentOf(
  workspace: Workspace,
  of: Extract<Request<'exportCrash'>['of'], { log: string }>,
  { format, knownByGroup = [] }: Request<'exportCrash'>,
): Promise<LogContent> {
  const log = logsOf(workspace).byId(of.log);
  const knownById = new Map(knownByGroup.map(({ group, known }) => [group, known]));
  const withKnown = (group: AnsweredGroup): AnsweredGroup =>
    withKnownGroup(group, () => knownById.get(group.id) ?? null);
  if (of.group === null) {
    const whole = await log.answered(of.only?.groups);
    return { ...whole, groups: whole.groups.map(withKnown), filter: of.only?.filter };
  }
  const group = withKnown(await log.group(of.group, of.occurrence));
  return showsOwnership(format) ? withOwnership(workspace, { ...group, textAfter: '' }) : group;
}

export const LOG_HANDLERS: Handlers<keyof LogReplies> = {
  startLog: (workspace, request) =>
    logsOf(workspace).start(new Symbolicator(workspace, optionsOf(request)), request.isBaseline),

  async feedLog(workspace, { log, text, endsFile, isCut }) {
    const { triage } = logsOf(workspace).byId(log);
    await triage.feed(text);
    if (endsFile) await (isCut ? triage.cutLog() : triage.endLog());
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
