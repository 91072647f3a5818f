import { anyOf, nextMatch } from '../../base/text/pattern';
import { logPrefixAt } from '../lines/log-prefix';
import type { RawTrace } from '../raw-trace';
import { LineTimes } from '../time/record-time';
import { mayHoldTrace, Splicer, type TextPart, type Unwrapper } from '../unwrap/unwrapper';
import { logLineOf } from './log-line';
import { tracesInValue } from './traces-in-value';
import { isFields, type RecordValue, textIn } from './value';
import { ValueReader } from './value-reader';

const RECORD_START = anyOf(
  [
    // `{"`, `[{`, Python's `{u'`, or a bracket at the end of a line
    /[{[][ \t]{0,80}(?:["'{[\n]|u')/,
    // `{ stack:` or `{stack =`
    /\{ {0,80}[\w$]{1,80} ?[:=]/,
    // Objective-C's list of dictionaries: `( {`
    /\(\s{0,80}\{/,
  ],
  'g',
);
/** A line break or the end of the text, perhaps after a comma. */
const END_OF_LINE = /^,?(?:\n|$)/;
const MAX_PREFIX_LENGTH = 400;

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly part: TextPart;
}

/**
 * Whether a record has its lines to itself, apart from a log prefix. If not, it is part of a
 * message.
 */
function fillsLines(text: string, start: number, end: number): boolean {
  if (!END_OF_LINE.test(text.slice(end, end + 2))) return false;
  if (start === 0 || text[start - 1] === '\n') return true;
  const nearby = text.slice(Math.max(start - MAX_PREFIX_LENGTH, 0), start);
  const before = nearby.slice(nearby.lastIndexOf('\n') + 1).trimEnd();
  return logPrefixAt(before) === before;
}

/** Keeps a record's own log message, such as `upload failed`, as text above its first trace. */
function withLogMessage(record: RecordValue, traces: RawTrace[]): RawTrace[] {
  const [first] = traces;
  const logMessage = isFields(record) ? textIn(record, ['msg', 'message']) : null;
  if (!first || !logMessage || first.textBefore || logMessage.includes('\n')) return traces;
  const isRepeat = first.message.includes(logMessage) || logMessage.includes(first.message);
  return isRepeat ? traces : traces.with(0, { ...first, textBefore: logMessage });
}

/**
 * Finds JSON and similar records anywhere in a text. Those with no trace in them are left as text.
 */
export const readRecords: Unwrapper = (text, parseInner, options) => {
  const lineTimes = options?.withTimes ? new LineTimes() : null;
  const replacements: Replacement[] = [];
  let hasTraceInLines = false;
  let opening = nextMatch(RECORD_START, text, 0);
  while (opening) {
    const start = opening.index;
    const reader = new ValueReader(text, start);
    const record = reader.read();
    const end = reader.position;

    const line = isFields(record) && fillsLines(text, start, end) ? logLineOf(record) : null;
    const traces = tracesInValue(line ? line.rest : record, parseInner, options);
    if (traces.length > 0) {
      replacements.push({
        start,
        end,
        part: { traces: withLogMessage(record, traces), textAfter: '' },
      });
    } else if (line) {
      replacements.push({ start, end, part: line.text });
      lineTimes?.add(line.text, record);
      hasTraceInLines ||= mayHoldTrace(line.text);
    }
    opening = nextMatch(RECORD_START, text, Math.max(end, start + 1));
  }

  const splicer = new Splicer(text);
  for (const { start, end, part } of replacements) {
    if (typeof part !== 'string' || hasTraceInLines) splicer.replace(start, end, part);
  }
  const parts = splicer.finish();
  if (!parts || !lineTimes || !hasTraceInLines) return parts;
  return parts.map((part) => {
    if (typeof part !== 'string' || part.trim() === '') return part;
    const report = parseInner(part);
    return { ...report, traces: lineTimes.applyTo(report.traces) };
  });
};
