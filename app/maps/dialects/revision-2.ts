import { attempt, Failure } from '../../base/failure';
import { decodeUtf8 } from '../../base/text/encoding';
import type { JsonValue } from '../json/json-value';
import { COMMA } from '../segments/base64';
import { indexSegments } from '../segments/index-segments';
import { ABSENT, type Segment } from '../segments/segment';
import type { SegmentTable } from '../segments/segment-table';
import { digitAt } from '../segments/vlq';

// Reads Closure's revision 2. `lineMaps` divides each generated line into runs of characters, and
// each run has the index of an entry in `mappings`.

type Target = Pick<Segment, 'source' | 'sourceLine' | 'sourceColumn' | 'name'>;

const UNMAPPED: Target = { source: ABSENT, sourceLine: 0, sourceColumn: 0, name: ABSENT };
const INVALID: Target = { ...UNMAPPED, source: -1 };
const UNMAPPED_ID = -1;
const MAX_NUMBER_DIGITS = 6;

export function isRevision2(json: JsonValue): boolean {
  return json.get('lineMaps')?.kind === 'array';
}

/** Closure wrote a comma after the last entry, which JSON does not allow. */
function readEntries(mappings: JsonValue | undefined): unknown[] {
  const text = decodeUtf8(mappings?.bytes ?? new Uint8Array())
    .slice(0, -1)
    .trimEnd();
  const parsed = attempt((): unknown => JSON.parse(`${text.replace(/,$/, '')}]`));
  return parsed.ok && Array.isArray(parsed.value) ? parsed.value : [];
}

/** Early versions wrote a name in place of its index. Such names are added to `names`. */
function toTarget(entry: unknown, names: unknown[]): Target {
  const [source, line, column, name] = Array.isArray(entry) ? entry : [];
  if (![source, line, column].every(Number.isInteger)) return INVALID;
  const nameIndex = typeof name === 'string' ? names.push(name) - 1 : name;
  return {
    source,
    sourceLine: line - 1,
    sourceColumn: column,
    name: Number.isInteger(nameIndex) ? nameIndex : ABSENT,
  };
}

/**
 * Decodes one line's runs. A run starts with a digit that holds its length in the upper four bits,
 * and the digit count of its ID in the lower two. A long run starts with one `!` for each digit of
 * its length, then the digit count of its ID, then the length. Lengths and that count are stored
 * minus one. The ID comes last, as a two's complement delta.
 */
function* readRuns(text: string): Generator<{ id: number; length: number }> {
  let offset = 0;
  const number = (width: number): number => {
    let value = 0;
    for (const end = offset + width; offset < end; offset++) {
      const digit = digitAt(text, offset);
      if (digit >= COMMA || width > MAX_NUMBER_DIGITS)
        throw new Failure('invalid-line-map', 'A run is malformed.');
      value = value * 64 + digit;
    }
    return value;
  };

  let id = 0;
  while (offset < text.length) {
    const start = offset;
    while (text[offset] === '!') offset++;
    const lengthWidth = offset - start;
    const header = number(1);
    const width = (lengthWidth > 0 ? header : header & 3) + 1;
    const length = (lengthWidth > 0 ? number(lengthWidth) : header >> 2) + 1;
    const delta = number(width);
    id += delta >= 64 ** width / 2 ? delta - 64 ** width : delta;
    yield { id, length };
  }
}

export function readRevision2(json: JsonValue, names: unknown[]): SegmentTable {
  const targets = readEntries(json.get('mappings')).map((entry) => toTarget(entry, names));
  const segments: Segment[] = [];
  for (const [line, text] of (json.get('lineMaps')?.asArray() ?? []).entries()) {
    const runs = attempt(() => [...readRuns(typeof text === 'string' ? text : '')]);
    // Lines are encoded independently, so a malformed line does not affect the others.
    const spans = runs.ok
      ? [...runs.value, { id: UNMAPPED_ID, length: 0 }]
      : [{ id: Number.NaN, length: 0 }];
    let column = 0;
    for (const { id, length } of spans) {
      const target = id === UNMAPPED_ID ? UNMAPPED : (targets[id] ?? INVALID);
      segments.push({ line, column, ...target, ordinal: segments.length });
      column += length;
    }
  }
  return indexSegments(segments, null);
}
