import { splitCrashes } from '../../reports/crashes';
import type { Report } from '../report';
import type { ReportedBug } from '../stored';
import { bugQueryOf } from './bug-query';

/** What the history records of a report: one entry for each crash. */
export function bugsOfReport({ traces }: Report): ReportedBug[] {
  return splitCrashes(traces).flatMap((crash) => {
    const bug = bugQueryOf(crash);
    if (!bug) return [];
    const { id, title = '', message = '', releases, isTie = false } = bug;
    return { id, title, message, count: 1, releases: [...releases], isTie };
  });
}
