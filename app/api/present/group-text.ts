import { formatCount, plural } from '../../base/wording/quantities';
import {
  type BaselineSummary,
  type CrashGroup,
  isAppCode,
  type LogSummary,
  type ReleaseCount,
} from '../groups';
import type { Fact } from './crash-facts';
import { describeTimeLimits, formatSpan } from './time-text';
import { isMismatch, titleOfDoubt, verdictOfReasons } from './verdict-text';

const MAX_NAMES_LISTED = 10;

export function countCrashes(count: number): string {
  return plural(count, 'crash', 'crashes');
}

function describeListed({ groups, groupCount, filter }: LogSummary): string {
  const count = groups.length;
  if (filter !== undefined)
    return `${plural(count, 'group is', 'groups are')} listed, by this filter: ${filter}.`;
  if (count === groupCount) return '';
  return count === 1 ? 'The largest is listed.' : `The largest ${formatCount(count)} are listed.`;
}

export function describeLog(log: LogSummary): string {
  const { crashes, groupCount, ungrouped } = log;
  return [
    `${countCrashes(crashes)} in ${plural(groupCount, 'group')}.`,
    describeListed(log),
    ungrouped > 0 &&
      `${formatCount(ungrouped)} are in no group, as the log has too many kinds of crash.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function listCounts(counts: readonly ReleaseCount[]): string {
  const listed = counts
    .slice(0, MAX_NAMES_LISTED)
    .map(({ name, count }) => `${name} (${formatCount(count)})`);
  const others = counts.length - listed.length;
  return [...listed, ...(others > 0 ? [`${formatCount(others)} more`] : [])].join(', ');
}

/** `2.4/app.js (120), 2.5/app.js (3)`. Empty where no build is known for sure. */
export function describeBuilds({ builds }: CrashGroup): string {
  return listCounts(builds);
}

/** `2.4 (120), 2.5 (3)`. */
export function describeReleases({ releases }: CrashGroup | LogSummary): string {
  return listCounts(releases);
}

/** `12× TypeError: …`, for each message of a group that has more than one. */
export function describeMessages({ messages }: CrashGroup): string[] {
  return messages.length > 1
    ? messages.map(({ text, count }) => `${formatCount(count)}× ${text}`)
    : [];
}

/** `New in 2.5`, `Not in the earlier log`, or an empty string. */
export function describeNew({ newInRelease, baselineCount }: CrashGroup): string {
  if (newInRelease !== null) return `New in ${newInRelease}`;
  return baselineCount === 0 ? 'Not in the earlier log' : '';
}

/**
 * What sets a group apart from others that crash at the same place, or else an empty string. A
 * helper such as `assert` throws for many bugs, and one bug has a group for each way to reach it.
 */
export function describeOrigin(group: CrashGroup, { groups }: LogSummary): string {
  const { id, bugId, bugName, label, calledFrom } = group;
  if (!isAppCode(group) || bugName === null) return '';
  const hasTwin = groups.some((other) => other.bugId === bugId && other.id !== id);
  if (hasTwin && calledFrom.length > 0) return `called from ${calledFrom.join(', from ')}`;
  return bugName.startsWith(`${label} in `) ? '' : `from ${bugName}`;
}

function describeBaselineCount({ baselineCount }: CrashGroup): string {
  if (baselineCount === null) return '';
  return baselineCount === 0 ? 'Not in it' : countCrashes(baselineCount);
}

function withText(facts: readonly Fact[]): Fact[] {
  return facts.filter(([, text]) => text !== '');
}

/** What a log says of a group, beyond what its example says. */
export function groupFacts(group: CrashGroup): Fact[] {
  const { timeline, newInRelease, count } = group;
  const inPart = timeline?.untimed ? ` (${formatCount(count - timeline.untimed)} with a time)` : '';
  const onlyLatest = newInRelease === null ? '' : `. ${describeNew(group)}`;
  return withText([
    ['Releases', describeReleases(group) + onlyLatest],
    ['Seen', timeline ? formatSpan(timeline) + inPart : ''],
    ['Earlier log', describeBaselineCount(group)],
  ]);
}

function describeBaseline({ crashes, newGroups, unidentified }: BaselineSummary): string {
  const groups = `${plural(newGroups, 'group')} ${newGroups === 1 ? 'is' : 'are'}`;
  const comparison = newGroups > 0 ? `${groups} not in it.` : 'No group is known to be new.';
  const caveat = `${formatCount(unidentified)} of its crashes could not be traced to the source, so a bug that looks new may be among them.`;
  return `${countCrashes(crashes)}. ${comparison}${unidentified > 0 ? ` ${caveat}` : ''}`;
}

export function logFacts(log: LogSummary): Fact[] {
  const { timeline, baseline } = log;
  return withText([
    ['Releases', describeReleases(log)],
    ['Seen', timeline ? `${formatSpan(timeline)}. ${describeTimeLimits(timeline)}`.trim() : ''],
    ['Earlier log', baseline ? describeBaseline(baseline) : ''],
  ]);
}

function shareOf(count: number, { crashes }: LogSummary): string {
  if (count < crashes) return `${formatCount(count)} of the ${countCrashes(crashes)}`;
  return crashes === 1 ? 'the crash' : `all ${countCrashes(crashes)}`;
}

/** The first sentences of the banner for a log with a doubted build. */
export function describeDoubted(log: LogSummary): string {
  return `This affects ${shareOf(log.doubted, log)}. One bug may be split into several groups, and functions and lines may be wrong. For example:`;
}

export function describeUnresolved(log: LogSummary): string {
  return `No usable source map was found for ${shareOf(log.unresolved, log)}, so one bug may be split into several groups.`;
}

/** The warnings that the window shows as banners. */
export function logWarnings(log: LogSummary): string[] {
  const { doubtedBuilds } = log;
  const doubts = doubtedBuilds.map((choice) => choice.doubts);
  const worst = doubts.find((each) => isMismatch(verdictOfReasons(each))) ?? doubts[0] ?? [];
  const others = doubts.length - 1;
  const banner = worst[0] && [
    `${titleOfDoubt(worst[0])}.`,
    describeDoubted(log),
    ...worst.map(({ text }) => text),
    ...(others > 0 ? [`Also in doubt: ${plural(others, 'other file')}.`] : []),
  ];
  return [banner?.join(' '), log.unresolved > 0 && describeUnresolved(log)].flatMap(
    (text) => text || [],
  );
}

/** The groups in the app's code, and those that no change to it would fix. */
export function splitByOrigin<Group extends CrashGroup>(
  groups: readonly Group[],
): { app: Group[]; other: Group[] } {
  return { app: groups.filter(isAppCode), other: groups.filter((group) => !isAppCode(group)) };
}

export function describeNotAppCode({ notAppCode }: LogSummary): string {
  return `Not the app's code: ${countCrashes(notAppCode)}`;
}
