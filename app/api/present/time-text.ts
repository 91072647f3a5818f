import { formatCount, plural } from '../../base/wording/quantities';
import { MONTHS } from '../../reports/time/find-time';
import { type LogTime, type TimeKind, toIsoTime } from '../../reports/time/log-time';
import type { Timeline } from '../groups';

const ISO_PARTS = /^(?:(\d{4})?-+(\d\d)-(\d\d)T)?([\d:]+)/;

/** `2 Jan 2026 03:04:05`, without the parts that the log lacks, and without the zone. */
export function formatTime(time: LogTime): string {
  const [, year, month, day, clock] = ISO_PARTS.exec(toIsoTime(time)) ?? [];
  return [day && Number(day), MONTHS[Number(month) - 1], year, clock].filter(Boolean).join(' ');
}

export function formatTimeAndZone(time: LogTime): string {
  return time.kind === 'utc' ? `${formatTime(time)} UTC` : formatTime(time);
}

export function firstOf({ kind, first }: Timeline): LogTime {
  return { kind, milliseconds: first };
}

export function lastOf({ kind, last }: Timeline): LogTime {
  return { kind, milliseconds: last };
}

/** `2 Jan 2026 03:04:05 to 3 Jan 2026 10:00:00 UTC`, or one time if they are the same. */
export function formatSpan(timeline: Timeline): string {
  const [first, last] = [firstOf(timeline), lastOf(timeline)];
  const isOneTime = formatTime(first) === formatTime(last);
  return `${isOneTime ? '' : `${formatTime(first)} to `}${formatTimeAndZone(last)}`;
}

const MISSING_PARTS: Record<TimeKind, string> = {
  utc: '',
  'no-zone': 'The log gives no time zone.',
  'no-year': 'The log gives no year, so its times are shown as written.',
  'no-date': 'The log gives no clear date, so different days may be mixed together.',
};

/** What the times leave out. Empty if every crash has a full time. */
export function describeTimeLimits({ kind, untimed }: Timeline): string {
  const crashes = `${formatCount(untimed)} ${untimed === 1 ? 'crash has' : 'crashes have'}`;
  const leftOut = untimed > 0 && `${crashes} no time, or none in the same form.`;
  return [MISSING_PARTS[kind], leftOut].filter(Boolean).join(' ');
}

const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
] as const;

/** `10 minutes`. */
export function formatInterval({ interval }: Timeline): string {
  const [unit, length] = UNITS.find(([, each]) => interval >= each) ?? UNITS[3];
  return plural(interval / length, unit);
}

const BARS = '▁▂▃▄▅▆▇█';

/** A chart in one line of text. A dot is an interval with no crash. */
export function textChart({ counts }: Timeline): string {
  const most = Math.max(...counts);
  return counts.map((count) => BARS[Math.ceil((count / most) * BARS.length) - 1] ?? '·').join('');
}
