import type { CrashReplies } from '../../api/calls/crash-calls';
import type { KnownBug } from '../../api/known-bugs';
import { showsOwnership } from '../../api/present/ownership-text';
import type { Report } from '../../api/report';
import { withChanges } from '../../crashes/changes/crash-changes';
import { exportAs } from '../../crashes/export/export';
import { NO_SNIPPETS, snippetsFrom } from '../../crashes/export/export-content';
import { exportLog } from '../../crashes/export/log/export-log';
import { withOwnership } from '../../crashes/ownership';
import { symbolicateCrashes } from '../../crashes/symbolicate-crashes';
import { splitCrashes } from '../../reports/crashes';
import { parseReport } from '../../reports/parse-report';
import type { Handlers } from './handlers';
import { logContentOf } from './log-handlers';
import { optionsOf } from './symbolicate-options';

const SNIPPET_CONTEXT = 2;

function withKnown(report: Report, knownByCrash: ReadonlyArray<KnownBug | null>): Report {
  const traces = splitCrashes(report.traces).flatMap((crash, index) => {
    const known = knownByCrash[index];
    return crash.map((trace) => (known && known.id === trace.bugId ? { ...trace, known } : trace));
  });
  return { ...report, traces };
}

export const CRASH_HANDLERS: Handlers<keyof CrashReplies> = {
  symbolicate: (workspace, request) =>
    symbolicateCrashes(workspace, request.text, optionsOf(request)),

  skimReport(_, { text }) {
    const { traces } = parseReport(text);
    return { crashes: splitCrashes(traces).length, message: traces[0]?.message ?? null };
  },

  async exportCrash(workspace, request) {
    const snippets = request.withSnippets ? snippetsFrom(workspace, SNIPPET_CONTEXT) : NO_SNIPPETS;
    const { of, format, changes } = request;
    if ('log' in of) return exportLog(format, await logContentOf(workspace, of, request), snippets);
    const answered = await symbolicateCrashes(workspace, of.text, optionsOf(of));
    const known = withKnown(answered, request.knownByCrash ?? []);
    const report = changes ? await withChanges(workspace, known, changes.since) : known;
    const content = showsOwnership(format) ? await withOwnership(workspace, report) : report;
    return exportAs(format, content, snippets);
  },
};
