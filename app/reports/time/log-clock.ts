import { logPrefixAt } from '../lines/log-prefix';
import type { RawTrace } from '../raw-trace';
import { findTime } from './find-time';
import { type LogTime, PERIODS, type TimeKind } from './log-time';

/** Lines from several processes may be out of order by this much. */
const MAX_DISORDER = 60_000;

function timeOfLastLine(text: string): LogTime | undefined {
  return findTime(logPrefixAt(text, text.lastIndexOf('\n') + 1));
}

/** Tells when each crash of a log happened. It must see the crashes in the log's order. */
export class LogClock {
  private readonly latest = new Map<TimeKind, number>();
  /** The time on the line above the next trace, if the previous block ended with that line. */
  private carried: LogTime | undefined;

  /** `logger.error('Failed', error)` prints the time on the line above the trace. */
  timeOf({ time, textBefore }: RawTrace): LogTime | undefined {
    const printed = time ?? (textBefore ? timeOfLastLine(textBefore) : this.carried);
    this.carried = undefined;
    return printed && this.continued(printed);
  }

  /** Takes the text after the last trace of a block. */
  endBlock(textAfter: string): void {
    this.carried = timeOfLastLine(textAfter.trimEnd());
  }

  /** A time with no date or year that jumps far back has passed midnight or New Year. */
  private continued(time: LogTime): LogTime {
    const { kind } = time;
    const period = PERIODS[kind];
    if (!period) return time;
    const latest = this.latest.get(kind) ?? time.milliseconds;
    let milliseconds = latest - (latest % period) + time.milliseconds;
    if (latest - milliseconds > period / 2) milliseconds += period;
    else if (latest >= period && milliseconds - latest > period - MAX_DISORDER)
      milliseconds -= period;
    this.latest.set(kind, milliseconds);
    return { kind, milliseconds };
  }
}
