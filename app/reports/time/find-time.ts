import { type Rule, regex, withFlags } from '../grammar';
import { LEAP_YEAR, type LogTime } from './log-time';

export const MONTHS = [
  'Jan',
  'Feb',
  'Mar',
  'Apr',
  'May',
  'Jun',
  'Jul',
  'Aug',
  'Sep',
  'Oct',
  'Nov',
  'Dec',
];
const MONTH_NAME = regex`(?<month>${MONTHS.join('|')})[a-z]{0,6}`;
const YEAR = /(?<year>(?:19|20)\d\d)/;
const DAY_OF_MONTH = /(?<day>\d\d?)/;
const WEEKDAY = /(?:[A-Z][a-z]{2},? )?/;

/** What may stand directly before a time of day, in the order in which they are tried. */
export const DATE_FORMATS: readonly Rule[] = [
  {
    name: 'year, month and day',
    printedBy: 'most loggers',
    pattern: regex`${YEAR}[-/.](?<month>\d\d?)[-/.]${DAY_OF_MONTH}(?:[T_]|,? {1,2}| - )$`,
    examples: ['2026-01-13T', '2026/01/13 '],
  },
  {
    name: 'day, name of the month and year',
    printedBy: 'Apache, nginx and `toUTCString`',
    pattern: regex`${WEEKDAY}${DAY_OF_MONTH}[-/ ]${MONTH_NAME}[-/ ]${YEAR}(?::|,? )$`,
    examples: ['13/Jan/2026:', 'Tue, 13 Jan 2026 '],
  },
  {
    name: 'name of the month, day and perhaps the year',
    printedBy: 'syslog, Kibana and `toString`',
    pattern: regex`${WEEKDAY}${MONTH_NAME} {1,2}${DAY_OF_MONTH}(?:,? ${YEAR})?(?:,| @| at)? $`,
    examples: ['Jan 13 ', 'Jan 13, 2026 @ ', 'Tue Jan 13 2026 '],
  },
  {
    name: 'day, month and year with dots',
    printedBy: 'spreadsheets and `toLocaleString` in much of Europe',
    pattern: regex`${DAY_OF_MONTH}\.(?<month>\d\d?)\.${YEAR},? $`,
    examples: ['13.1.2026, '],
  },
  {
    name: 'day and month in either order, and the year',
    printedBy: 'spreadsheets and `toLocaleString`',
    pattern: regex`(?<first>\d\d?)[-/](?<second>\d\d?)[-/]${YEAR},? $`,
    examples: ['1/13/2026, ', '13/01/2026 '],
  },
  {
    name: 'month and day',
    printedBy: "Android's logcat",
    pattern: /(?<![\d-])(?<month>\d\d)-(?<day>\d\d) $/,
    examples: ['01-13 '],
  },
];
const MAX_DATE_LENGTH = 32;

/** `03:04`, `03:04:05.123` or `3:04:05 PM`. Apache puts a colon between the year and the hour. */
const CLOCK =
  /(?<=^|[^\d:.]|\/\d{4}:)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9})(?![\d-]))?)?(?!\d)(?:\s?([AP]M|[ap]m)\b)?/;
/** `Z`, ` UTC`, `+01:00` or ` GMT+0100`. An abbreviation such as `CST` names several zones. */
const ZONE = /(?: ?(?:UTC|GMT))? ?([+-])([01]\d)(?::?([0-5]\d))?(?!\d)|Z| ?(?:UTC|GMT)\b/;
/** The C library prints the year last. */
const TRAILING_YEAR = / (20\d\d)(?![\d.:-])/;
const TIME_OF_DAY = withFlags(regex`${CLOCK}(${ZONE})?${TRAILING_YEAR}?`, 'g');

const MINUTE = 60_000;

interface CalendarDate {
  readonly year: number | null;
  readonly month: number;
  readonly day: number;
}

/** Null for a date such as `1/2/2026`, unless `AM` or `PM` shows that it is in the US order. */
function toDate(
  parts: Record<string, string | undefined>,
  hasUsClock: boolean,
): CalendarDate | null {
  const year = parts.year ? Number(parts.year) : null;
  if (parts.month) {
    const month = Number(parts.month) || MONTHS.indexOf(parts.month) + 1;
    return { year, month, day: Number(parts.day) };
  }
  const [first, second] = [Number(parts.first), Number(parts.second)];
  if (first > MONTHS.length) return { year, month: second, day: first };
  const isMonthFirst = second > MONTHS.length || first === second || hasUsClock;
  return isMonthFirst ? { year, month: first, day: second } : null;
}

function dateBefore(text: string, end: number): RegExpExecArray | null {
  const before = text.slice(Math.max(end - MAX_DATE_LENGTH, 0), end);
  for (const { pattern } of DATE_FORMATS) {
    const found = pattern.exec(before);
    if (found) return found;
  }
  return null;
}

function sinceMidnight([, hours, minutes, seconds = '0', fraction = '', half]: RegExpExecArray):
  | number
  | null {
  if (Number(hours) > 23 || Number(minutes) > 59 || Number(seconds) > 60) return null;
  const afternoon = half?.toUpperCase() === 'PM' ? 12 : 0;
  const hour = half ? (Number(hours) % 12) + afternoon : Number(hours);
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return (hour * 60 + Number(minutes)) * MINUTE + Number(seconds) * 1000 + milliseconds;
}

function toTime(clock: RegExpExecArray, printedDate: RegExpExecArray | null): LogTime | undefined {
  const [, , , seconds, , half, zone, sign, zoneHours = 0, zoneMinutes = 0, trailingYear] = clock;
  const time = sinceMidnight(clock);
  // Alone, `12:34` may as well be a line and a column.
  if (time === null || (!printedDate && !seconds)) return undefined;
  const date = printedDate?.groups && toDate(printedDate.groups, half === 'AM' || half === 'PM');
  if (!date) return { kind: 'no-date', milliseconds: time };

  const year = date.year ?? (trailingYear ? Number(trailingYear) : null);
  const midnight = Date.UTC(year ?? LEAP_YEAR, date.month - 1, date.day);
  if (new Date(midnight).getUTCMonth() !== date.month - 1) return undefined;
  if (!year) return { kind: 'no-year', milliseconds: midnight - Date.UTC(LEAP_YEAR, 0) + time };
  if (!zone) return { kind: 'no-zone', milliseconds: midnight + time };
  const offset = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -MINUTE : MINUTE);
  return { kind: 'utc', milliseconds: midnight + time - offset };
}

/** The first time in a text. `mayStartAt` can refuse one by its offset. */
export function findTime(
  text: string,
  mayStartAt: (offset: number) => boolean = () => true,
): LogTime | undefined {
  TIME_OF_DAY.lastIndex = 0;
  for (let clock = TIME_OF_DAY.exec(text); clock; clock = TIME_OF_DAY.exec(text)) {
    const date = dateBefore(text, clock.index);
    const time = mayStartAt(clock.index - (date?.[0].length ?? 0)) && toTime(clock, date);
    if (time) return time;
  }
  return undefined;
}
