import type { Timeline } from '../../api/groups';
import { DAY, type LogTime, TIME_KINDS, type TimeKind } from '../../reports/time/log-time';

const MAX_INTERVALS = 48;
const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
/** Each is a multiple of the one before, so counts can be merged exactly. Longer ones double. */
const INTERVALS = [
  ...[1, 2, 10, 30].map((count) => count * SECOND),
  ...[1, 2, 10, 30].map((count) => count * MINUTE),
  ...[1, 2, 6, 12].map((count) => count * HOUR),
  DAY,
];

function startOfInterval(time: number, interval: number): number {
  return Math.floor(time / interval) * interval;
}

/** Counts times of one kind in a few equal intervals, which grow to cover all of them. */
class Histogram {
  total = 0;
  first = Number.POSITIVE_INFINITY;
  last = Number.NEGATIVE_INFINITY;
  interval = SECOND;
  /** By the start of each interval. */
  counts = new Map<number, number>();

  add(time: number): void {
    this.total++;
    this.first = Math.min(this.first, time);
    this.last = Math.max(this.last, time);
    while (this.length > MAX_INTERVALS) this.widen();
    this.count(time, 1);
  }

  get length(): number {
    return Math.floor(this.last / this.interval) - Math.floor(this.first / this.interval) + 1;
  }

  private count(time: number, count: number): void {
    const start = startOfInterval(time, this.interval);
    this.counts.set(start, (this.counts.get(start) ?? 0) + count);
  }

  private widen(): void {
    this.interval = INTERVALS.find((each) => each > this.interval) ?? 2 * this.interval;
    const narrower = this.counts;
    this.counts = new Map();
    for (const [start, count] of narrower) this.count(start, count);
  }
}

/** Counts when crashes happened, in constant memory. */
export class TimeCounter {
  private readonly histograms: Partial<Record<TimeKind, Histogram>> = {};

  add({ kind, milliseconds }: LogTime): void {
    this.histograms[kind] ??= new Histogram();
    this.histograms[kind].add(milliseconds);
  }

  /**
   * The timeline of `parts`, which count some of the same times as this. It uses the kind of time
   * that this has most of. `crashes` includes those with no time.
   */
  timelineOf(parts: readonly TimeCounter[], crashes: number): Timeline | null {
    const totalOf = (each: TimeKind): number => this.histograms[each]?.total ?? 0;
    const kind = TIME_KINDS.reduce((most, each) => (totalOf(each) > totalOf(most) ? each : most));
    const whole = this.histograms[kind];
    const histograms = parts.flatMap((part) => part.histograms[kind] ?? []);
    if (!whole || histograms.length === 0) return null;

    const { interval } = whole;
    const start = startOfInterval(whole.first, interval);
    const counts = new Array<number>(whole.length).fill(0);
    for (const [time, count] of histograms.flatMap((each) => [...each.counts])) {
      const index = Math.floor((time - start) / interval);
      counts[index] = (counts[index] ?? 0) + count;
    }
    return {
      kind,
      first: histograms.reduce((first, each) => Math.min(first, each.first), whole.last),
      last: histograms.reduce((last, each) => Math.max(last, each.last), whole.first),
      counts,
      start,
      interval,
      untimed: histograms.reduce((rest, { total }) => rest - total, crashes),
    };
  }
}
