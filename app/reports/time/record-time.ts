import { logPrefixAt } from '../lines/log-prefix';
import { knownTextOf } from '../messages/frameless';
import type { RawTrace } from '../raw-trace';
import { isFields, type RecordValue } from '../structured/value';
import { normaliseCharacters } from '../unwrap/characters';
import { findTime } from './find-time';
import { fullerTime, type LogTime } from './log-time';

/** In order of preference. `@timestamp`, Serilog's `@t` and `dateCreated` are among them. */
const TIME_KEYS = [
  'timestamp',
  'time',
  'ts',
  't',
  'datetime',
  'eventtime',
  'asctime',
  'timeunixnano',
  'timegenerated',
  'datecreated',
  'occurredat',
  'receivedat',
  'received',
  'date',
];

/** Seconds since 1970 for the years 2001 to 2096. A number outside is a duration or an ID. */
const EPOCH_SECONDS = { min: 1e9, max: 4e9 };
const UNITS_PER_SECOND = [1, 1e3, 1e6, 1e9];

function fromEpoch(count: number): LogTime | undefined {
  const seconds = UNITS_PER_SECOND.map((units) => count / units).find(
    (each) => each >= EPOCH_SECONDS.min && each < EPOCH_SECONDS.max,
  );
  return seconds ? { kind: 'utc', milliseconds: Math.round(seconds * 1000) } : undefined;
}

function timeOfValue(value: RecordValue | undefined): LogTime | undefined {
  if (typeof value === 'number') return fromEpoch(value);
  return typeof value === 'string' ? (findTime(value) ?? fromEpoch(Number(value))) : undefined;
}

export function timeOfRecord(record: RecordValue): LogTime | undefined {
  if (!isFields(record)) return undefined;
  for (const key of TIME_KEYS) {
    const time = timeOfValue(record.get(key));
    if (time) return time;
  }
  return undefined;
}

/** Gives the time of a record or row to the traces in it, unless their own says as much. */
export function withTime(traces: readonly RawTrace[], time: LogTime | undefined): RawTrace[] {
  return traces.map((trace) => (time ? { ...trace, time: fullerTime(trace.time, time) } : trace));
}

/**
 * The times of records that each hold one line of output. The lines are joined before they are
 * parsed, so a trace gets its time back through the text of its frames or its message.
 */
export class LineTimes {
  private readonly byText = new Map<string, { times: (LogTime | undefined)[]; taken: number }>();

  add(line: string, record: RecordValue): void {
    const plain = normaliseCharacters(line);
    const text = knownTextOf(plain.slice(logPrefixAt(plain).length).trim());
    const repeats = this.byText.get(text) ?? { times: [], taken: 0 };
    repeats.times.push(timeOfRecord(record));
    this.byText.set(text, repeats);
  }

  /** The traces must come in the order of their lines. */
  applyTo(traces: readonly RawTrace[]): RawTrace[] {
    return traces.flatMap((trace) => {
      const times = trace.frames.map(({ text }) => this.take(text));
      const messageTime = this.take(knownTextOf(trace.message));
      return withTime([trace], times.find(Boolean) ?? messageTime);
    });
  }

  private take(text: string): LogTime | undefined {
    const repeats = this.byText.get(text);
    return repeats?.times[repeats.taken++];
  }
}
