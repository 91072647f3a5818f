import { choiceOf } from '../../../api/present/confidence-text';
import { summariseCrash } from '../../../api/present/crash-summary';
import { firstOwnFrame } from '../../../api/present/frame-text';
import {
  describeBuilds,
  describeMessages,
  describeReleases,
} from '../../../api/present/group-text';
import { firstOf, lastOf } from '../../../api/present/time-text';
import { toIsoTime } from '../../../reports/time/log-time';
import { type Cell, formatCsv } from '../csv';
import type { Snippets } from '../export-content';
import { tracesText } from '../v8-text';
import type { AnsweredGroup, LogContent } from './log-content';

const GROUP_COLUMNS = [
  'group',
  'count',
  'message',
  'function',
  'place',
  'match',
  'builds',
  'example',
  'messages',
  'confidence',
  'bug',
  'releases',
  'first seen',
  'last seen',
  'new in release',
  'count in baseline',
  'state',
  'ticket',
  'explanation',
  'warnings',
];

function groupRow(group: AnsweredGroup, snippets: Snippets): Cell[] {
  const { id, count, message, label, place, match, traces, timeline, known } = group;
  const builds = traces.flatMap((trace) => trace.builds);
  return [
    id,
    count,
    message,
    label,
    place,
    match,
    describeBuilds(group),
    tracesText(traces, snippets),
    describeMessages(group).join('\n'),
    choiceOf(builds, firstOwnFrame(traces)?.generated?.build)?.certainty?.level,
    group.bugId,
    describeReleases(group),
    timeline && toIsoTime(firstOf(timeline)),
    timeline && toIsoTime(lastOf(timeline)),
    group.newInRelease,
    group.baselineCount,
    known?.isRegression ? 'back' : known?.state,
    known?.ticket,
    group.explanation?.title,
    summariseCrash(traces).warnings.join('\n'),
  ];
}

/** A row for each group. */
export function logCsv(content: LogContent, snippets: Snippets): string {
  const groups = 'id' in content ? [content] : content.groups;
  return formatCsv([GROUP_COLUMNS, ...groups.map((group) => groupRow(group, snippets))]);
}
