/** How much of a time a log gives, from most to least. Times of two kinds cannot be compared. */
export const TIME_KINDS = ['utc', 'no-zone', 'no-year', 'no-date'] as const;
export type TimeKind = (typeof TIME_KINDS)[number];

export interface LogTime {
  readonly kind: TimeKind;
  /**
   * Since 1970, reading a time with no zone as UTC. With no year it counts from the start of a leap
   * year, and with no date from midnight.
   */
  readonly milliseconds: number;
}

export const DAY = 24 * 60 * 60 * 1000;
/** Stands in for a missing year, so that 29 February is valid. */
export const LEAP_YEAR = 2000;

/** How long it takes for a time with no year, or no date, to come round again. */
export const PERIODS: Partial<Record<TimeKind, number>> = { 'no-year': 366 * DAY, 'no-date': DAY };

/** The time that says more, or the first if they say as much. */
export function fullerTime(
  first: LogTime | undefined,
  second: LogTime | undefined,
): LogTime | undefined {
  if (!first || !second) return first ?? second;
  return TIME_KINDS.indexOf(second.kind) < TIME_KINDS.indexOf(first.kind) ? second : first;
}

/** `2026-01-02T03:04:05.000Z`, without the parts that the log lacks: `--01-02T03:04:05.000`. */
export function toIsoTime({ kind, milliseconds }: LogTime): string {
  const period = PERIODS[kind];
  const sinceEpoch = period ? Date.UTC(LEAP_YEAR, 0) + (milliseconds % period) : milliseconds;
  const iso = new Date(sinceEpoch).toISOString();
  if (kind === 'utc') return iso;
  if (kind === 'no-zone') return iso.slice(0, -1);
  return kind === 'no-year'
    ? `-${iso.slice('2000'.length, -1)}`
    : iso.slice('2000-01-01T'.length, -1);
}
