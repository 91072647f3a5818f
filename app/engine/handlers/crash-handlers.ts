import type { CrashReplies } from '../../api/calls/crash-calls';
import type { Request } from '../../api/engine-api';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { LIMITS } from '../../base/limits';
import { getOrCompute } from '../../base/support/lazy';
import { exportAs } from '../../crashes/export/export';
import { type ExportContent, NO_SNIPPETS, snippetsFrom } from '../../crashes/export/export-content';
import { OpenLogs } from '../../crashes/triage/open-logs';
import { splitCrashes } from '../../reports/crashes';
import { parseReport } from '../../reports/parse-report';
import { type SymbolicateOptions, symbolicate } from '../../symbolicate/symbolicate';
import { Symbolicator } from '../../symbolicate/symbolicator';
import type { Handlers } from './handlers';

const SNIPPET_CONTEXT = 2;

const logsByWorkspace = new WeakMap<Workspace, OpenLogs>();

function logsOf(workspace: Workspace): OpenLogs {
  return getOrCompute(logsByWorkspace, workspace, () => new OpenLogs());
}

function optionsOf({ decisions }: Request<'startLog'>): SymbolicateOptions {
  return { decide: (file) => decisions?.find(({ key }) => key === file.key) };
}

function exportContentOf(
  workspace: Workspace,
  { of }: Request<'exportCrash'>,
): Promise<ExportContent> {
  if ('text' in of) return symbolicate(workspace, of.text, optionsOf(of));
  const log = logsOf(workspace).byId(of.log);
  return of.group === null ? log.triage.answered(LIMITS.listedGroups) : log.group(of.group);
}

export const CRASH_HANDLERS: Handlers<keyof CrashReplies> = {
  symbolicate: (workspace, request) => symbolicate(workspace, request.text, optionsOf(request)),

  skimReport(_, { text }) {
    const { traces } = parseReport(text);
    return { crashes: splitCrashes(traces).length, message: traces[0]?.message ?? null };
  },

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

  async exportCrash(workspace, request) {
    const snippets = request.withSnippets ? snippetsFrom(workspace, SNIPPET_CONTEXT) : NO_SNIPPETS;
    return exportAs(request.format, await exportContentOf(workspace, request), snippets);
  },
};
