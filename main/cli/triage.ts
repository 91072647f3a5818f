import { NO_TRACE_FOUND } from '../../app/api/present/frame-text';
import {
  countCrashes,
  describeBuilds,
  describeLog,
  describeMessages,
} from '../../app/api/present/group-text';
import { trimFrames } from '../../app/api/present/trim-frames';
import type { Trace } from '../../app/api/report';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { type Reason, toReason } from '../../app/base/failure';
import { sanitize, sanitizeLine } from '../../app/base/wording/sanitize';
import { exportLog } from '../../app/crashes/export/log/export-log';
import { logJson } from '../../app/crashes/export/log/json';
import type { AnsweredGroup, AnsweredLog } from '../../app/crashes/export/log/log-content';
import { Triage } from '../../app/crashes/triage/triage';
import { decodeLog, warningsJson } from '../../app/reports/decode-report';
import { Symbolicator } from '../../app/symbolicate/symbolicator';
import { fileFailure } from '../files/file-errors';
import { type CrashOptions, formatOf, inputsOf, openBuilds, openInput } from './crash-input';
import { reportLines } from './format-report';
import { colours, printJson, printLines, reportFailedInput, warnAboutInput } from './output';

interface TriageOptions extends CrashOptions {
  readonly top?: number;
}

function groupLines(workspace: Workspace, group: AnsweredGroup, context: number): string[] {
  const builds = describeBuilds(group);
  const count = colours.inverse(` ${countCrashes(group.count)} `);
  const where = builds && `  in ${sanitize(builds)}`;
  return [
    '',
    `${count} ${colours.gray(group.id)}${where}`,
    ...describeMessages(group).map((line) => colours.gray(`  ${sanitizeLine(line)}`)),
    ...reportLines(workspace, { traces: group.traces, textAfter: '' }, context),
  ];
}

function logLines(workspace: Workspace, log: AnsweredLog, context: number): string[] {
  if (log.crashes === 0) return [NO_TRACE_FOUND];
  return [
    describeLog(log),
    ...log.groups.flatMap((group) => groupLines(workspace, group, context)),
  ];
}

export async function triageCommand(logs: string[], options: TriageOptions): Promise<void> {
  const { workspace, symbolicateOptions, snippets } = await openBuilds(options);
  const format = formatOf(options);
  const triage = new Triage(new Symbolicator(workspace, symbolicateOptions));
  const inputs: string[] = [];
  const warnings: Reason[] = [];
  for (const input of inputsOf(logs)) {
    try {
      const warn = (warning: Reason): void => {
        warnings.push(warning);
        warnAboutInput(input, warning);
      };
      for await (const text of decodeLog(openInput(input), warn)) await triage.feed(text);
      inputs.push(input);
    } catch (error) {
      reportFailedInput(input, toReason(fileFailure(error, input)), format === 'json');
    }
    await triage.endLog();
  }
  if (inputs.length === 0) return;

  const trim = (trace: Trace): Trace => trimFrames(trace, options);
  const log = await triage.answered(options.top ?? Number.POSITIVE_INFINITY, trim);
  if (format === 'json')
    printJson({ inputs, ...logJson(log, snippets), ...warningsJson(warnings) });
  else
    printLines(
      format ? [exportLog(format, log, snippets)] : logLines(workspace, log, options.context),
    );
}
