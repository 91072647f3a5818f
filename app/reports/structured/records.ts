import { anyOf, nextMatch } from '../../base/text/pattern';
import { logPrefixAt } from '../lines/log-prefix';
import type { RawTrace } from '../raw-trace';
import { type Carrier, mayHoldFrames, Splicer, type TextPart } from '../unwrap/carrier';
import { logLineOf } from './log-line';
import { tracesInValue } from './traces-in-value';
import { isFields, textIn, type Value } from './value';
import { ValueReader } from './value-reader';

const RECORD_START = anyOf(
  [/[{[][ \t]{0,80}(?:["'{[\n]|u')/, /\{ {0,80}[\w$]{1,80} ?[:=]/, /\(\s{0,80}\{/],
  'g',
);
const MAX_PREFIX_LENGTH = 400;

interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly part: TextPart;
}

/** Only a log's prefix shares its lines. A record inside a message is part of that message. */
function fillsLines(text: string, start: number, end: number): boolean {
  if (!/^,?(?:\n|$)/.test(text.slice(end, end + 2))) return false;
  if (start === 0 || text[start - 1] === '\n') return true;
  const nearby = text.slice(Math.max(start - MAX_PREFIX_LENGTH, 0), start);
  const before = nearby.slice(nearby.lastIndexOf('\n') + 1).trimEnd();
  return logPrefixAt(before) === before;
}

/** What a record says beside its error, such as `upload failed`, is kept above the trace. */
function withRemark(record: Value, traces: RawTrace[]): RawTrace[] {
  const [first] = traces;
  const remark = isFields(record) ? textIn(record, ['msg', 'message']) : null;
  if (!first || !remark || first.textBefore || remark.includes('\n')) return traces;
  const isRepeat = first.message.includes(remark) || remark.includes(first.message);
  return isRepeat ? traces : traces.with(0, { ...first, textBefore: remark });
}

/** Finds JSON and its like anywhere in a text. Records with no trace in them stay as they are. */
export const readRecords: Carrier = (text, readInner) => {
  const replacements: Replacement[] = [];
  let hasTraceInLines = false;
  let opening = nextMatch(RECORD_START, text, 0);
  while (opening) {
    const start = opening.index;
    const reader = new ValueReader(text, start);
    const record = reader.read();
    const end = reader.position;

    const line = isFields(record) && fillsLines(text, start, end) ? logLineOf(record) : null;
    const traces = tracesInValue(line ? line.rest : record, readInner);
    if (traces.length > 0) {
      replacements.push({
        start,
        end,
        part: { traces: withRemark(record, traces), textAfter: '' },
      });
    } else if (line) {
      replacements.push({ start, end, part: line.text });
      hasTraceInLines ||= mayHoldFrames(line.text);
    }
    opening = nextMatch(RECORD_START, text, Math.max(end, start + 1));
  }

  const splicer = new Splicer(text);
  for (const { start, end, part } of replacements) {
    if (typeof part !== 'string' || hasTraceInLines) splicer.replace(start, end, part);
  }
  return splicer.finish();
};
