import { attempt, Failure, type Reason } from '../../base/failure';
import { plural } from '../../base/wording/quantities';
import { COMMA } from '../segments/base64';
import { ABSENT } from '../segments/segment';
import type { SegmentTable } from '../segments/segment-table';
import { digitAt, VlqReader } from '../segments/vlq';

/** In order of preference when several are valid. The first is the draft standard's encoding. */
export const RANGE_ENCODINGS = ['vlq0', 'vlq1', 'bitset'] as const;
export type RangeEncoding = (typeof RANGE_ENCODINGS)[number];
export type RangeOption = RangeEncoding | 'auto';

interface DecodedRanges {
  readonly encoding: RangeEncoding;
  /** The ordinals of the segments that are ranges. */
  readonly ordinals: ReadonlySet<number>;
}

/** A map does not say how its `rangeMappings` is encoded, so each encoding is tried. */
export interface RangeDecodings {
  /** The distinct results of the encodings that are valid for this map, the preferred one first. */
  readonly candidates: readonly DecodedRanges[];
  /** Why each of the other encodings is not valid. */
  readonly errors: readonly Reason[];
}

const QUOTED_CHARACTERS = 20;

/** Decodes `bitset`: each base64 digit has one bit for each of six segments. */
function bitIndices(group: string): number[] {
  return group.split('').flatMap((character, offset) => {
    const digit = digitAt(character, 0);
    if (digit >= COMMA)
      throw new Failure('invalid-base64', `has "${character}", which is not a base64 digit`);
    return [0, 1, 2, 3, 4, 5].filter((bit) => digit & (1 << bit)).map((bit) => offset * 6 + bit);
  });
}

/** Decodes `vlq0` and `vlq1`: the deltas between segment indices, which count from `firstIndex`. */
function summedIndices(group: string, firstIndex: 0 | 1): number[] {
  let sum = -firstIndex;
  return new VlqReader(group).rest('unsigned').map((step, offset) => {
    if (step === 0 && (firstIndex === 1 || offset > 0))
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

function read(text: string, encoding: RangeEncoding, table: SegmentTable): DecodedRanges {
  const ordinals = text.split(';').flatMap((group, line) => {
    const found = attempt(() => (group === '' ? [] : ordinalsOfLine(group, line, encoding, table)));
    if (found.ok) return found.value;
    const where = `line ${line + 1} (${JSON.stringify(group.slice(0, QUOTED_CHARACTERS))})`;
    throw new Failure(
      'invalid-range-mappings',
      `Read as ${encoding}, ${where} ${found.error.text}.`,
    );
  });
  return { encoding, ordinals: new Set(ordinals) };
}

export function readRanges(text: string, option: RangeOption, table: SegmentTable): RangeDecodings {
  const distinct = new Map<string, DecodedRanges>();
  const errors: Reason[] = [];
  for (const encoding of option === 'auto' ? RANGE_ENCODINGS : [option]) {
    const decoded = attempt(() => read(text, encoding, table));
    if (!decoded.ok) {
      errors.push(decoded.error);
      continue;
    }
    const key = [...decoded.value.ordinals].join();
    if (!distinct.has(key)) distinct.set(key, decoded.value);
  }
  // No tool writes a non-empty field to select no segments, so prefer any result that selects some.
  if (distinct.size > 1) distinct.delete('');
  return { candidates: [...distinct.values()], errors: errors };
}

export function describeEncodingGuess(ranges: RangeDecodings): string {
  const [taken, ...others] = ranges.candidates.map(({ encoding }) => encoding);
  return `The encoding of "rangeMappings" is a guess: it was read as ${taken}, and also fits ${others.join(' and ')}. Choose one with --range-encoding.`;
}
