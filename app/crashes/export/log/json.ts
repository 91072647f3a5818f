import type { Timeline } from '../../../api/groups';
import { firstOf, lastOf } from '../../../api/present/time-text';
import { toIsoTime } from '../../../reports/time/log-time';
import type { Snippets } from '../export-content';
import { withSnippets } from '../json';
import type { AnsweredGroup, LogContent } from './log-content';

// Programs rely on these shapes: add fields, and never change one.

function timesJson(timeline: Timeline | null): object | null {
  if (!timeline) return null;
  const { kind, start, interval, counts, untimed } = timeline;
  return {
    kind,
    first: toIsoTime(firstOf(timeline)),
    last: toIsoTime(lastOf(timeline)),
    untimed,
    start: toIsoTime({ kind, milliseconds: start }),
    intervalSeconds: interval / 1000,
    counts,
  };
}

function groupJson(group: AnsweredGroup, snippets: Snippets): object {
  const { id, count, message, messages, label, place, match, builds } = group;
  const { bugId, releases, newInRelease, baselineCount, known, explanation } = group;
  return {
    id,
    count,
    message,
    messages,
    label,
    place,
    match,
    builds,
    bugId,
    releases,
    newInRelease,
    baselineCount,
    times: timesJson(group.timeline),
    known,
    explanation,
    traces: withSnippets(group.traces, snippets),
  };
}

export function logJson(content: LogContent, snippets: Snippets): object {
  if ('id' in content) return groupJson(content, snippets);
  const { crashes, groupCount, ungrouped, groups, releases, baseline } = content;
  const { notAppCode, unresolved, doubted, doubtedBuilds } = content;
  return {
    crashes,
    groupCount,
    ungrouped,
    notAppCode,
    unresolved,
    doubted,
    doubts: doubtedBuilds.map(({ file, doubts }) => ({
      file,
      reasons: doubts.map(({ code, text }) => ({ code, text })),
    })),
    releases,
    times: timesJson(content.timeline),
    baseline,
    filter: content.filter,
    groups: groups.map((group) => groupJson(group, snippets)),
  };
}
