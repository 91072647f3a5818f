import { attempt, type Reason } from '../../base/failure';
import { addOffset, type Position } from '../../base/position';
import type { Steps } from '../../base/support/steps';
import { decodeUtf8 } from '../../base/text/encoding';
import { plural } from '../../base/wording/quantities';
import type { JsonValue } from '../../maps/json/json-value';
import { VlqReader } from '../../maps/segments/vlq';
import {
  LENGTH_MASK,
  MAX_PACKED_LENGTH,
  NO_VLQ,
  VALUE_SHIFT,
  vlqAt,
} from '../../maps/segments/vlq-table';
import type { ListLengths } from './check-fields';
import type { ProblemList } from './problem-list';

const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const BYTES_PER_STEP = 8192;
/** `skipValid` reads up to this many bytes past the start of a segment. */
const LOOK_AHEAD = 5 * MAX_PACKED_LENGTH + 2;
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

function rangeFault(field: number, total: number, lengths: ListLengths): Reason | null {
  const code = FIELD_CODES[field] ?? 'column';
  const gives = (): string => `gives ${FIELD_NAMES[field]} ${total}`;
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
  private at = 0;
  private line = 0;
  private indexInLine = 0;
  private highestColumn = 0;
  private readonly totals = [0, 0, 0, 0, 0];
  /** After a malformed segment the totals mean nothing, and only syntax is checked. */
  private areTotalsValid = true;
  private readonly view: DataView;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly lengths: ListLengths,
    private readonly offset: Position,
    private readonly problems: ProblemList,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Checks some more segments. Returns false after the last. */
  advance(): boolean {
    const end = Math.min(this.at + BYTES_PER_STEP, this.bytes.length);
    while (this.at <= end) {
      this.skipValid(Math.min(end, this.bytes.length - LOOK_AHEAD));
      this.checkOne();
    }
    return this.at <= this.bytes.length;
  }

  /** The hot loop. It stops at a line's last segment, and at any that may have a fault. */
  private skipValid(end: number): void {
    if (!this.areTotalsValid) return;
    const { view, totals, lengths } = this;
    let [column = 0, source = 0, sourceLine = 0, sourceColumn = 0, name = 0] = totals;
    let { at: start, indexInLine, highestColumn } = this;
    while (start < end) {
      // A separator reads as `NO_VLQ`, with length and value 0.
      let at = start;
      const columnStep = vlqAt(view, at);
      at += columnStep & LENGTH_MASK;
      const sourceStep = vlqAt(view, at);
      at += sourceStep & LENGTH_MASK;
      const lineStep = vlqAt(view, at);
      at += lineStep & LENGTH_MASK;
      const sourceColumnStep = vlqAt(view, at);
      at += sourceColumnStep & LENGTH_MASK;
      const nameStep = vlqAt(view, at);
      at += nameStep & LENGTH_MASK;
      if (view.getUint8(at) !== COMMA || sourceColumnStep === NO_VLQ) break;

      const nextColumn = column + (columnStep >> VALUE_SHIFT);
      const nextSource = source + (sourceStep >> VALUE_SHIFT);
      const nextLine = sourceLine + (lineStep >> VALUE_SHIFT);
      const nextSourceColumn = sourceColumn + (sourceColumnStep >> VALUE_SHIFT);
      const nextName = name + (nameStep >> VALUE_SHIFT);
      if (nextColumn < 0 || nextLine < 0 || nextSourceColumn < 0) break;
      if (nextSource < 0 || nextSource >= lengths.sources) break;
      if (nameStep !== NO_VLQ && (nextName < 0 || nextName >= lengths.names)) break;
      column = nextColumn;
      source = nextSource;
      sourceLine = nextLine;
      sourceColumn = nextSourceColumn;
      name = nextName;
      if (column > highestColumn) highestColumn = column;
      indexInLine++;
      start = at + 1;
    }
    totals.splice(0, totals.length, column, source, sourceLine, sourceColumn, name);
    this.at = start;
    this.indexInLine = indexInLine;
    this.highestColumn = highestColumn;
  }

  private checkOne(): void {
    const { bytes, totals, at: start } = this;
    let end = start;
    while (end < bytes.length && !isSeparator(bytes[end])) end++;
    const endsLine = bytes[end] !== COMMA;
    const isEmptyLine = endsLine && end === start && this.indexInLine === 0;
    if (!isEmptyLine) {
      const value = decodeUtf8(bytes.subarray(start, end));
      for (const fault of this.faultsOf(value)) if (fault) this.report(fault, value);
      this.highestColumn = Math.max(this.highestColumn, totals[0] ?? 0);
      this.last = { line: this.line, column: this.highestColumn };
    }
    this.at = end + 1;
    this.indexInLine++;
    if (!endsLine) return;
    this.line++;
    this.indexInLine = 0;
    this.highestColumn = 0;
    totals[0] = 0;
  }

  private faultsOf(value: string): Array<Reason | null> {
    const { totals } = this;
    const deltas = attempt(() => new VlqReader(value).rest('signed'));
    const fault = deltas.ok ? syntaxFault(deltas.value.length) : deltas.error;
    if (fault && value !== '') this.areTotalsValid = false;
    if (fault || !this.areTotalsValid || !deltas.ok) return [fault];
    return deltas.value.map((delta, field) => {
      totals[field] = (totals[field] ?? 0) + delta;
      return rangeFault(field, totals[field], this.lengths);
    });
  }

  private report(fault: Reason, value: string): void {
    this.problems.error(fault.code, () => {
      const { line, indexInLine: index, totals, offset } = this;
      const position = addOffset({ line, column: Math.max(totals[0] ?? 0, 0) }, offset);
      const shown = value.slice(0, MAX_QUOTED_LENGTH);
      const text = `Line ${position.line + 1}, segment ${index + 1} (${JSON.stringify(shown)}) ${fault.text}.`;
      return { text, position, segment: { index, value: shown } };
    });
  }
}

/** Checks every segment of a plain map against ECMA-426. Returns the position of the last one. */
export function* checkMappings(
  json: JsonValue,
  lengths: ListLengths,
  offset: Position,
  problems: ProblemList,
): Steps<Position | null> {
  const mappings = json.get('mappings');
  if (mappings?.kind !== 'string') return null;
  const check = new MappingsCheck(mappings.stringBytes(), lengths, offset, problems);
  while (check.advance()) yield;
  return check.last && addOffset(check.last, offset);
}
