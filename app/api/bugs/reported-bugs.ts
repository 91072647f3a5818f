import { KEPT } from '../../base/limits';
import { splitCrashes } from '../../reports/crashes';
import type { LogSummary } from '../groups';
import type { BugQuery } from '../known-bugs';
import { bugQueryOfGroup } from '../known-groups';
import type { Report } from '../report';
import type { ReportedBug } from '../stored';
import { bugQueryOf } from './bug-query';

// What the history records of an answer.

function toReportedBug(bug: BugQuery, count: number): ReportedBug {
  const { id, title = '', message = '', releases, isTie = false, printedIds = [] } = bug;
  return { id, title, message, count, releases: [...releases], isTie, printedIds: [...printedIds] };
}

export function bugsOfReport({ traces }: Report): ReportedBug[] {
  const bugs = splitCrashes(traces).flatMap((crash) => bugQueryOf(crash) ?? []);
  return bugs.map((bug) => toReportedBug(bug, 1));
}

export function bugsOfLog({ groups }: LogSummary): ReportedBug[] {
  const largest = groups.slice(0, KEPT.bugsPerReport);
  return largest.map((group) => toReportedBug(bugQueryOfGroup(group), group.count));
}
