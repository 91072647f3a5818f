import { readFileSync, statSync } from 'node:fs';
import { withKnownBugs } from '../../app/api/bugs/look-up';
import { showsOwnership } from '../../app/api/present/ownership-text';
import { trimFrames } from '../../app/api/present/trim-frames';
import type { Report } from '../../app/api/report';
import { attemptAsync, Failure } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { sanitize } from '../../app/base/wording/sanitize';
import { exportJson } from '../../app/crashes/export/json';
import { withOwnership } from '../../app/crashes/ownership';
import { symbolicateCrashes } from '../../app/crashes/symbolicate-crashes';
import { type DecodedReport, decodeReport, warningsJson } from '../../app/reports/decode-report';
import { fileFailure } from '../files/file-errors';
import { readStream } from '../files/read-stream';
import {
  type CrashContext,
  type CrashOptions,
  formatOf,
  inputsOf,
  openBuilds,
  openInput,
  STANDARD_INPUT,
} from './crash-input';
import { reportLines } from './format-report';
import {
  colours,
  EXIT_FAILED,
  printJson,
  printLines,
  reportFailedInput,
  warnAboutInput,
} from './output';
import { type FailCondition, failuresOf } from './symbolicate-fail-on';

interface SymbolicateCommandOptions extends CrashOptions {
  readonly failOn?: FailCondition[];
}

async function readReport(input: string): Promise<DecodedReport> {
  try {
    const stats = input === STANDARD_INPUT ? null : statSync(input);
    if (stats?.isFile() && stats.size <= LIMITS.reportBytes)
      return await decodeReport(readFileSync(input));
    return await decodeReport(await readStream(openInput(input), 'The report', LIMITS.reportBytes));
  } catch (error) {
    const failure = fileFailure(error, input);
    if (failure.code !== 'too-large') throw failure;
    throw new Failure(
      failure.code,
      `${failure.message} "mapscope triage" and --filter take a log of any size.`,
    );
  }
}

async function symbolicateInput(
  input: string,
  { workspace, symbolicateOptions, lookUpBug }: CrashContext,
  options: CrashOptions,
): Promise<Report & Pick<DecodedReport, 'warnings'>> {
  const { text, warnings } = await readReport(input);
  for (const warning of warnings) warnAboutInput(input, warning);
  let answered = await symbolicateCrashes(workspace, text, symbolicateOptions);
  if (options.changes) {
    const { withChanges } = await import('../../app/crashes/changes/crash-changes');
    answered = await withChanges(workspace, answered, options.changesSince);
  }
  const report = showsOwnership(formatOf(options))
    ? await withOwnership(workspace, answered)
    : answered;
  const traces = withKnownBugs(report.traces, lookUpBug).map((trace) => trimFrames(trace, options));
  return { ...report, warnings, traces };
}

export async function symbolicateCommand(
  reports: string[],
  options: SymbolicateCommandOptions,
): Promise<void> {
  const context = await openBuilds(options);
  const format = formatOf(options);
  const toExport: Report[] = [];

  for (const input of inputsOf(reports)) {
    const report = await attemptAsync(() => symbolicateInput(input, context, options));
    if (!report.ok) {
      reportFailedInput(input, report.error, format === 'json');
      continue;
    }
    const failures = options.failOn && failuresOf(report.value, options.failOn);
    if (format === 'json')
      printJson({
        input,
        ...exportJson(report.value, context.snippets),
        ...warningsJson(report.value.warnings),
        ...(failures && { passed: failures.length === 0, failures }),
      });
    else if (format) toExport.push(report.value);
    else {
      const heading = reports.length > 1 ? ['', colours.underline(sanitize(input))] : [];
      printLines([...heading, ...reportLines(context.workspace, report.value, options.context)]);
    }
    for (const failure of failures ?? []) {
      warnAboutInput(input, failure);
      process.exitCode = EXIT_FAILED;
    }
  }
  if (!format || toExport.length === 0) return;
  // Export all reports as one document, so that a CSV has a single header row.
  const { exportAs } = await import('../../app/crashes/export/export');
  const traces = toExport.flatMap((report) => report.traces);
  printLines([exportAs(format, { traces, textAfter: '' }, context.snippets)]);
}
