import { attempt, Failure, type Reason } from '../../base/failure';
import { plural } from '../../base/wording/quantities';
import { COMMA } from '../segments/base64';
import { ABSENT } from '../segments/segment';
import type { SegmentTable } from '../segments/segment-table';
import { digitAt, VlqReader } from '../segments/vlq';

/** The draft standard's comes first, and is taken where several fit. */
export const RANGE_ENCODINGS = ['vlq0', 'vlq1', 'bitset'] as const;
export type RangeEncoding = (typeof RANGE_ENCODINGS)[number];
export type RangeOption = RangeEncoding | 'auto';

interface RangeReading {
  readonly encoding: RangeEncoding;
  /** The ordinals of the segments that are ranges. */
  readonly ordinals: ReadonlySet<number>;
}

/** Nothing marks the encoding of `rangeMappings`, so there may be several ways to read it. */
export interface Ranges {
  /** Those that fit the map and differ from each other, the preferred one first. */
  readonly readings: readonly RangeReading[];
  /** Why the others do not fit. */
  readonly faults: readonly Reason[];
}

function bitIndices(group: string): number[] {
  return group.split('').flatMap((character, place) => {
    const digit = digitAt(character, 0);
    if (digit >= COMMA)
      throw new Failure('invalid-base64', `has "${character}", which is not a base64 digit`);
    return [0, 1, 2, 3, 4, 5].filter((bit) => digit & (1 << bit)).map((bit) => place * 6 + bit);
  });
}

function summedIndices(group: string, firstIndex: 0 | 1): number[] {
  let sum = -firstIndex;
  return new VlqReader(group).rest('unsigned').map((step, place) => {
    if (step === 0 && (firstIndex === 1 || place > 0))
      throw new Failure('zero-step', 'has a step of 0');
    sum += step;
    return sum;
  });
}

function ordinalsOfLine(
  group: string,
  line: number,
  encoding: RangeEncoding,
  table: SegmentTable,
): number[] {
  const indices =
    encoding === 'bitset' ? bitIndices(group) : summedIndices(group, encoding === 'vlq1' ? 1 : 0);
  // Sorting moves segments only within their line, so a line's first ordinal is its first index.
  const first = table.firstAtOrAfter({ line, column: ABSENT });
  const count = table.firstAtOrAfter({ line: line + 1, column: ABSENT }) - first;
  const sourceless = new Set<number>();
  for (let index = first; index < first + count; index++) {
    const segment = table.at(index);
    if (segment?.source === ABSENT) sourceless.add(segment.ordinal);
  }
  return indices.map((index) => {
    const selects = `selects segment ${index + 1}`;
    if (index >= count)
      throw new Failure('no-segment', `${selects} of a line with ${plural(count, 'segment')}`);
    if (sourceless.has(first + index))
      throw new Failure('no-source', `${selects}, which has no source`);
    return first + index;
  });
}

function read(text: string, encoding: RangeEncoding, table: SegmentTable): RangeReading {
  const ordinals = text.split(';').flatMap((group, line) => {
    const found = attempt(() => (group === '' ? [] : ordinalsOfLine(group, line, encoding, table)));
    if (found.ok) return found.value;
    const where = `line ${line + 1} (${JSON.stringify(group.slice(0, 20))})`;
    throw new Failure(
      'invalid-range-mappings',
      `Read as ${encoding}, ${where} ${found.error.text}.`,
    );
  });
  return { encoding, ordinals: new Set(ordinals) };
}

export function readRanges(text: string, option: RangeOption, table: SegmentTable): Ranges {
  const readings = new Map<string, RangeReading>();
  const faults: Reason[] = [];
  for (const encoding of option === 'auto' ? RANGE_ENCODINGS : [option]) {
    const reading = attempt(() => read(text, encoding, table));
    if (!reading.ok) {
      faults.push(reading.error);
      continue;
    }
    const key = [...reading.value.ordinals].join();
    if (!readings.has(key)) readings.set(key, reading.value);
  }
  // No writer spends digits on saying nothing, so an empty reading yields to any other.
  if (readings.size > 1) readings.delete('');
  return { readings: [...readings.values()], faults };
}

export function describeGuess({ readings }: Ranges): string {
  const [taken, ...others] = readings.map(({ encoding }) => encoding);
  return `The encoding of "rangeMappings" is a guess: it was read as ${taken}, and also fits ${others.join(' and ')}. Name it with --range-encoding.`;
}
