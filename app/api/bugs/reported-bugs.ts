import { splitCrashes } from '../../reports/crashes';
import type { Report } from '../report';
import type { ReportedBug } from '../stored';
import { bugQueryOf, messageOf } from './bug-query';

/** What the history records of a report: one entry for each crash. */
export function bugsOfReport({ traces }: Report): ReportedBug[] {
  return splitCrashes(traces).flatMap((crash) => {
    const bug = bugQueryOf(crash);
    if (!bug || !crash[0]) return [];
    const { id, title = '', releases, isTie = false } = bug;
    return { id, title, message: messageOf(crash[0]), count: 1, releases: [...releases], isTie };
  });
}
