import { isFields, type RecordValue } from './value';

const TEXT_KEYS = ['log', 'message', 'msg', 'textpayload', 'line', 'text', 'body', 'content'];
/** A record with one of these keys is a whole error, and not one line of output. */
const ERROR_KEYS = [
  'stack',
  'stacktrace',
  'backtrace',
  'parsedstack',
  'frames',
  'lineno',
  'colno',
  'linenumber',
  'column',
];

export interface LogLine {
  readonly text: string;
  /** The record without that text. */
  readonly rest: RecordValue;
}

function singleLine(value: RecordValue | undefined): string | null {
  if (typeof value !== 'string') return null;
  const text = value.trimEnd();
  return text.includes('\n') ? null : text;
}

/**
 * Log shippers make a record of each line of output, so one trace spans many records. Returns the
 * line that such a record holds, or null for any other record.
 */
export function logLineOf(record: RecordValue): LogLine | null {
  if (!isFields(record)) {
    const text = singleLine(record);
    return text === null ? null : { text, rest: null };
  }
  const key = TEXT_KEYS.find((name) => typeof record.get(name) === 'string');
  const text = key ? singleLine(record.get(key)) : null;
  if (!key || text === null || ERROR_KEYS.some((name) => record.has(name))) return null;
  const rest = new Map(record);
  rest.delete(key);
  return { text, rest };
}
