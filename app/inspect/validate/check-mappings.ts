import { attempt, type Reason } from '../../base/failure';
import { addOffset, type Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { plural } from '../../base/wording/quantities';
import type { JsonValue } from '../../maps/json/json-value';
import { VlqReader } from '../../maps/segments/vlq';
import type { ProblemList } from './problem-list';

const SEGMENTS_PER_STEP = 1024;
const MAX_QUOTED_LENGTH = 40;
const FIELD_NAMES = [
  'generated column',
  'source index',
  'original line',
  'original column',
  'name index',
];
const FIELD_CODES = ['column', 'source', 'original-line', 'original-column', 'name'] as const;

function syntaxFault(fields: number): Reason | null {
  if (fields === 1 || fields === 4 || fields === 5) return null;
  if (fields === 0) return { code: 'empty-segment', text: 'is empty' };
  return {
    code: 'invalid-segment-length',
    text: `has ${fields} numbers, where a segment has 1, 4 or 5`,
  };
}

function* split(text: string, separator: string): Generator<[index: number, part: string]> {
  for (let start = 0, index = 0; start <= text.length; index++) {
    const found = text.indexOf(separator, start);
    const end = found === -1 ? text.length : found;
    yield [index, text.slice(start, end)];
    start = end + 1;
  }
}

/** Checks every segment of a plain map against ECMA-426. Returns the position of the last one. */
export function* checkMappings(
  json: JsonValue,
  offset: Position,
  problems: ProblemList,
): Steps<Position | null> {
  // Fields 1 and 4 of a segment are indexes into `sources` and `names`.
  const counts: Record<number, [count: number, noun: 'source' | 'name']> = {
    1: [json.get('sources')?.items().length ?? 0, 'source'],
    4: [json.get('names')?.items().length ?? 0, 'name'],
  };
  const totals = [0, 0, 0, 0, 0];
  let last: Position | null = null;
  // After a malformed segment the totals mean nothing, and only syntax is checked.
  let areTotalsValid = true;

  function rangeFault(field: number): Reason | null {
    const total = totals[field] ?? 0;
    const limit = counts[field];
    if (total >= 0 && !(limit && total >= limit[0])) return null;
    const gives = `gives ${FIELD_NAMES[field]} ${total}`;
    if (total < 0 || !limit)
      return {
        code: `negative-${FIELD_CODES[field] ?? 'column'}`,
        text: `${gives}, which is negative`,
      };
    return {
      code: `unknown-${limit[1]}`,
      text: `${gives}, and the map has ${plural(...limit)}`,
    };
  }

  function faultsOf(value: string): Array<Reason | null> {
    const deltas = attempt(() => new VlqReader(value).rest('signed'));
    const fault = deltas.ok ? syntaxFault(deltas.value.length) : deltas.error;
    if (fault && value !== '') areTotalsValid = false;
    if (fault || !areTotalsValid || !deltas.ok) return [fault];
    return deltas.value.map((delta, field) => {
      totals[field] = (totals[field] ?? 0) + delta;
      return rangeFault(field);
    });
  }

  for (const [line, group] of split(json.get('mappings')?.asString() ?? '', ';')) {
    if (group === '') continue;
    totals[0] = 0;
    let highest = 0;
    for (const [index, value] of split(group, ',')) {
      for (const fault of faultsOf(value)) {
        if (!fault) continue;
        problems.error(fault.code, () => {
          const position = addOffset({ line, column: Math.max(totals[0] ?? 0, 0) }, offset);
          const shown = value.slice(0, MAX_QUOTED_LENGTH);
          const text = `Line ${position.line + 1}, segment ${index + 1} (${JSON.stringify(shown)}) ${fault.text}.`;
          return { text, position, segment: { index, value: shown } };
        });
      }
      highest = Math.max(highest, totals[0] ?? 0);
      if (index % SEGMENTS_PER_STEP === 0) yield;
    }
    last = addOffset({ line, column: highest }, offset);
  }
  return last;
}
