import { attempt, type Reason } from '../../base/failure';
import { addOffset, type Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { decodeUtf8 } from '../../base/text/encoding';
import { plural } from '../../base/wording/quantities';
import type { JsonValue } from '../../maps/json/json-value';
import { VlqReader } from '../../maps/segments/vlq';
import type { ListLengths } from './check-fields';
import type { ProblemList } from './problem-list';
import { NONE, type Totals, ValidSegments } from './valid-segments';

const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const BYTES_PER_STEP = 8192;
const MAX_QUOTED_LENGTH = 40;
/** A segment's numbers, in the order in which they are written. */
const FIELDS = [
  { key: 'column', code: 'column', label: 'generated column' },
  { key: 'source', code: 'source', label: 'source index' },
  { key: 'sourceLine', code: 'original-line', label: 'original line' },
  { key: 'sourceColumn', code: 'original-column', label: 'original column' },
  { key: 'name', code: 'name', label: 'name index' },
] as const;

type Field = (typeof FIELDS)[number];

/** Takes segments of one line, with their numbers laid out as in `ValidSegments.numbers`. */
export type RunVisitor = (line: number, numbers: Int32Array, count: number) => void;

/** Each `mappings` that was found to have no fault, with the position of its last segment. */
const faultless = new WeakMap<JsonValue, Position | null>();

function syntaxFault(fields: number): Reason | null {
  if (fields === 1 || fields === 4 || fields === 5) return null;
  if (fields === 0) return { code: 'empty-segment', text: 'is empty' };
  return {
    code: 'invalid-segment-length',
    text: `has ${fields} numbers, where a segment has 1, 4 or 5`,
  };
}

function rangeFault({ code, label }: Field, total: number, lengths: ListLengths): Reason | null {
  const gives = (): string => `gives ${label} ${total}`;
  if (total < 0) return { code: `negative-${code}`, text: `${gives()}, which is negative` };
  if (code !== 'source' && code !== 'name') return null;
  const length = lengths[`${code}s`];
  if (total < length) return null;
  return { code: `unknown-${code}`, text: `${gives()}, and the map has ${plural(length, code)}` };
}

function isSeparator(byte: number | undefined): boolean {
  return byte === COMMA || byte === SEMICOLON;
}

/** Walks `mappings`. It skips valid segments quickly, and reads the others digit by digit. */
class MappingsCheck {
  /** The position of the last segment so far, in its section. */
  last: Position | null = null;
  hasFaults = false;
  private line = 0;
  private indexInLine = 0;
  private highestColumn = 0;
  private readonly totals: Totals = {
    offset: 0,
    column: 0,
    source: 0,
    sourceLine: 0,
    sourceColumn: 0,
    name: 0,
  };
  /** After a malformed segment the totals mean nothing, and only syntax is checked. */
  private areTotalsValid = true;
  private readonly valid: ValidSegments;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly lengths: ListLengths,
    private readonly offset: Position,
    private readonly problems: ProblemList,
    private readonly visit?: RunVisitor,
  ) {
    this.valid = new ValidSegments(bytes, lengths);
  }

  /** Checks some more segments. Returns false after the last. */
  advance(): boolean {
    const { totals, bytes } = this;
    const end = Math.min(totals.offset + BYTES_PER_STEP, bytes.length);
    while (totals.offset <= end) {
      if (this.areTotalsValid) this.skipValid();
      this.checkOne();
    }
    return totals.offset <= bytes.length;
  }

  private skipValid(): void {
    const count = this.valid.read(this.totals);
    this.visit?.(this.line, this.valid.numbers, count);
    this.indexInLine += count;
    // Columns never fall within a run of these, so the last is the highest.
    this.highestColumn = Math.max(this.highestColumn, this.totals.column);
  }

  private checkOne(): void {
    const { bytes, totals } = this;
    const start = totals.offset;
    let end = start;
    while (end < bytes.length && !isSeparator(bytes[end])) end++;
    const endsLine = bytes[end] !== COMMA;
    const isEmptyLine = endsLine && end === start && this.indexInLine === 0;
    if (!isEmptyLine) {
      const value = decodeUtf8(bytes.subarray(start, end));
      for (const fault of this.faultsOf(value)) if (fault) this.report(fault, value);
      this.highestColumn = Math.max(this.highestColumn, totals.column);
      this.last = { line: this.line, column: this.highestColumn };
    }
    totals.offset = end + 1;
    this.indexInLine++;
    if (!endsLine) return;
    this.line++;
    this.indexInLine = 0;
    this.highestColumn = 0;
    totals.column = 0;
  }

  private faultsOf(value: string): Array<Reason | null> {
    const { totals } = this;
    const deltas = attempt(() => new VlqReader(value).rest('signed'));
    const fault = deltas.ok ? syntaxFault(deltas.value.length) : deltas.error;
    if (fault && value !== '') this.areTotalsValid = false;
    if (fault || !this.areTotalsValid || !deltas.ok) return [fault];
    const fields = FIELDS.slice(0, deltas.value.length);
    const { numbers } = this.valid;
    numbers.fill(NONE, 0, FIELDS.length);
    for (const [index, { key }] of fields.entries()) {
      totals[key] += deltas.value[index] ?? 0;
      numbers[index] = totals[key];
    }
    this.visit?.(this.line, numbers, 1);
    return fields.map((field) => rangeFault(field, totals[field.key], this.lengths));
  }

  private report(fault: Reason, value: string): void {
    this.hasFaults = true;
    this.problems.error(fault.code, () => {
      const { line, indexInLine: index, totals, offset } = this;
      const position = addOffset({ line, column: Math.max(totals.column, 0) }, offset);
      const shown = value.slice(0, MAX_QUOTED_LENGTH);
      const text = `Line ${position.line + 1}, segment ${index + 1} (${JSON.stringify(shown)}) ${fault.text}.`;
      return { text, position, segment: { index, value: shown } };
    });
  }
}

/**
 * Checks every segment of a plain map against ECMA-426. Returns the position of the last one.
 * `visit` gets the segments up to the first malformed one. Without it, mappings that have already
 * passed are not read again.
 */
export function* checkMappings(
  json: JsonValue,
  lengths: ListLengths,
  offset: Position,
  problems: ProblemList,
  visit?: RunVisitor,
): Steps<Position | null> {
  const mappings = json.get('mappings');
  if (mappings?.kind !== 'string') return null;
  let last = faultless.get(mappings);
  if (last === undefined || visit) {
    const check = new MappingsCheck(mappings.stringBytes(), lengths, offset, problems, visit);
    while (check.advance()) yield;
    last = check.last;
    if (!check.hasFaults) faultless.set(mappings, last);
    // Base64 digits and separators are valid in a JSON string.
    mappings.isKnownValid ||= !check.hasFaults;
  }
  return last && addOffset(last, offset);
}
