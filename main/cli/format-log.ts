import type { CrashGroup, LogSummary } from '../../app/api/groups';
import type { Fact } from '../../app/api/present/crash-facts';
import { NO_TRACE_FOUND } from '../../app/api/present/frame-text';
import {
  countCrashes,
  describeLog,
  describeMessages,
  describeNotAppCode,
  groupFacts,
  logFacts,
  logWarnings,
  splitByOrigin,
} from '../../app/api/present/group-text';
import { formatInterval, textChart } from '../../app/api/present/time-text';
import type { Workspace } from '../../app/artifacts/workspace/workspace';
import { sanitizeLine } from '../../app/base/wording/sanitize';
import type { AnsweredGroup, AnsweredLog } from '../../app/crashes/export/log/log-content';
import { reportLines } from './format-report';
import { colours } from './output';

function factLines(facts: readonly Fact[]): string[] {
  return facts.map(([label, text]) => `${colours.gray(`${label}:`)} ${sanitizeLine(text)}`);
}

function chartOf({ timeline }: CrashGroup | LogSummary): Fact[] {
  if (!timeline || timeline.counts.length === 1) return [];
  return [[`Every ${formatInterval(timeline)}`, textChart(timeline)]];
}

function groupLines(workspace: Workspace, group: AnsweredGroup, context: number): string[] {
  return [
    '',
    `${colours.inverse(` ${countCrashes(group.count)} `)} ${colours.gray(group.id)}`,
    ...factLines([...groupFacts(group), ...chartOf(group)]),
    ...describeMessages(group).map((line) => colours.gray(`  ${sanitizeLine(line)}`)),
    ...(group.count > 1 ? [colours.gray('One of them:')] : []),
    ...reportLines(workspace, { traces: group.traces, textAfter: '' }, context),
  ];
}

export function logLines(workspace: Workspace, log: AnsweredLog, context: number): string[] {
  if (log.crashes === 0) return [NO_TRACE_FOUND];
  const { app, other } = splitByOrigin(log.groups);
  const linesOf = (group: AnsweredGroup): string[] => groupLines(workspace, group, context);
  return [
    describeLog(log),
    ...logWarnings(log).map((text) => colours.yellow(`! ${sanitizeLine(text)}`)),
    ...factLines([...logFacts(log), ...chartOf(log)]),
    ...app.flatMap(linesOf),
    ...(other.length > 0 ? ['', colours.underline(describeNotAppCode(log))] : []),
    ...other.flatMap(linesOf),
  ];
}
