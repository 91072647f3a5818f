import { basename } from 'pathe';
import { trimFrames } from '../../app/api/present/trim-frames';
import { Failure, type Reason, toReason } from '../../app/base/failure';
import { plural } from '../../app/base/wording/quantities';
import { exportLog } from '../../app/crashes/export/log/export-log';
import { logJson } from '../../app/crashes/export/log/json';
import { withKnownGroup } from '../../app/crashes/export/log/log-content';
import type { Grouping } from '../../app/crashes/triage/grouping';
import { Triage } from '../../app/crashes/triage/triage';
import { decodeLog, warningsJson } from '../../app/reports/decode-report';
import { Symbolicator } from '../../app/symbolicate/symbolicator';
import { fileFailure } from '../files/file-errors';
import {
  type CrashOptions,
  formatOf,
  inputsOf,
  openBuilds,
  openInput,
  STANDARD_INPUT,
} from './crash-input';
import { logLines } from './format-log';
import { printJson, printLines, reportFailedInput, warnAboutInput } from './output';
import { showProgress } from './progress';

interface TriageOptions extends CrashOptions {
  readonly top?: number;
  readonly baseline?: string[];
}

/** Reads logs into `triage`, and reports those that fail. Returns the others. */
async function readLogs(
  triage: Triage,
  logs: readonly string[],
  warnings: Reason[],
  isJson: boolean,
): Promise<string[]> {
  const read: string[] = [];
  for (const input of logs) {
    try {
      const warn = (warning: Reason): void => {
        warnings.push(warning);
        warnAboutInput(input, warning);
      };
      const name = input === STANDARD_INPUT ? 'standard input' : basename(input);
      for await (const text of decodeLog(openInput(input), warn)) {
        await triage.feed(text);
        showProgress(
          () => `Reading ${name}: ${plural(triage.grouping.crashes, 'crash', 'crashes')}`,
        );
      }
      read.push(input);
    } catch (error) {
      reportFailedInput(input, toReason(fileFailure(error, input)), isJson);
    }
    await triage.endLog();
  }
  return read;
}

export async function triageCommand(logs: string[], options: TriageOptions): Promise<void> {
  if (options.baseline?.includes(STANDARD_INPUT) && inputsOf(logs).includes(STANDARD_INPUT))
    throw new Failure('unreadable', 'Standard input cannot be both the log and its baseline.');
  const { workspace, symbolicateOptions, snippets, lookUpBug } = await openBuilds(options);
  const format = formatOf(options);
  const warnings: Reason[] = [];
  // Each has its own symbolicator, so that the baseline is no evidence about the log's builds.
  const createTriage = (): Triage => new Triage(new Symbolicator(workspace, symbolicateOptions));

  let baseline: Grouping | undefined;
  if (options.baseline) {
    const earlier = createTriage();
    const read = await readLogs(earlier, options.baseline, warnings, format === 'json');
    // Against part of a baseline, old bugs would look new.
    if (read.length < options.baseline.length) return;
    baseline = earlier.grouping;
  }
  const triage = createTriage();
  const inputs = await readLogs(triage, inputsOf(logs), warnings, format === 'json');
  if (inputs.length === 0) return;

  const summary = triage.grouping.summarise(options.top ?? Number.POSITIVE_INFINITY, baseline);
  const whole = await triage.withExamples(summary);
  const groups = whole.groups
    .map((group) => withKnownGroup(group, lookUpBug))
    .map((group) => ({
      ...group,
      traces: group.traces.map((trace) => trimFrames(trace, options)),
    }));
  const log = { ...whole, groups };
  if (format === 'json')
    printJson({ inputs, ...logJson(log, snippets), ...warningsJson(warnings) });
  else if (format) printLines([exportLog(format, log, snippets)]);
  else printLines(logLines(workspace, log, options.context));
}
