import { formatCount, plural } from '../../base/wording/quantities';
import type { CrashGroup, LogSummary } from '../groups';

const MAX_BUILDS_LISTED = 10;

export function countCrashes(count: number): string {
  return plural(count, 'crash', 'crashes');
}

export function describeLog({ crashes, groupCount, ungrouped, groups }: LogSummary): string {
  return [
    `${countCrashes(crashes)} in ${plural(groupCount, 'group')}.`,
    groups.length < groupCount && `The largest ${formatCount(groups.length)} are listed.`,
    ungrouped > 0 &&
      `${formatCount(ungrouped)} are in no group, as the log has too many kinds of crash.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** `2.4/app.js (120), 2.5/app.js (3)`. Empty where no build is known for sure. */
export function describeBuilds({ builds }: CrashGroup): string {
  const listed = builds
    .slice(0, MAX_BUILDS_LISTED)
    .map(({ name, count }) => `${name} (${formatCount(count)})`);
  const others = builds.length - listed.length;
  return [...listed, ...(others > 0 ? [`${formatCount(others)} more`] : [])].join(', ');
}

/** `12× TypeError: …`, for each message of a group that has more than one. */
export function describeMessages({ messages }: CrashGroup): string[] {
  return messages.length > 1
    ? messages.map(({ text, count }) => `${formatCount(count)}× ${text}`)
    : [];
}
