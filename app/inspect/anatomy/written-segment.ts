import type { EncodedSegment, MappingsToken, SegmentField } from '../../api/segments';
import type { Bytes } from '../../base/ports';
import { decodeUtf8 } from '../../base/text/encoding';
import type { Mapping } from '../../maps/map-section';
import { COMMA, DIGITS, SEMICOLON } from '../../maps/segments/base64';
import type { Checkpoint } from '../../maps/segments/mappings-cursor';
import type { SegmentTable } from '../../maps/segments/segment-table';
import { digitAt, VlqReader } from '../../maps/segments/vlq';

const CONTEXT_BYTES = 120;
const TOTALS = ['column', 'source', 'sourceLine', 'sourceColumn', 'name'] as const;
/** One VLQ: any Base64 digits with the continuation bit, then one without. */
const VLQ = /[g-z\d+/]*[A-Za-f]/g;

/** A segment's place in `mappings`, and the running totals before and after it. */
interface LocatedSegment {
  readonly bytes: Bytes;
  readonly start: number;
  readonly text: string;
  readonly before: Checkpoint;
  readonly after: Checkpoint;
}

function isSeparator(bytes: Bytes, at: number): boolean {
  const [byte] = bytes.subarray(at, at + 1);
  const digit = DIGITS[byte ?? 0];
  return digit === COMMA || digit === SEMICOLON;
}

function locate({ section, index }: Mapping): LocatedSegment | null {
  const table = section.segments();
  const cursor = table.cursorBefore(table.at(index)?.ordinal ?? 0);
  if (!cursor) return null;
  const { bytes, totals } = cursor;
  const before = { ...totals };
  cursor.skip(1);
  let start = before.offset;
  while (isSeparator(bytes, start)) start++;
  const end = isSeparator(bytes, totals.offset - 1) ? totals.offset - 1 : totals.offset;
  return { bytes, start, text: decodeUtf8(bytes.subarray(start, end)), before, after: totals };
}

/** A segment's characters in `mappings`. Null where the map has no VLQs. */
export function segmentText(mapping: Mapping): string | null {
  return locate(mapping)?.text ?? null;
}

/** Converts a segment's position in `mappings` (its ordinal) to its index after sorting. */
function indexOfOrdinal(table: SegmentTable, ordinal: number): number | null {
  if (table.at(ordinal)?.ordinal === ordinal) return ordinal;
  const segment = ordinal < table.count ? table.cursorBefore(ordinal)?.next() : null;
  if (!segment) return null;
  let index = table.firstAtOrAfter(segment);
  while (index < table.count && table.at(index)?.ordinal !== ordinal) index++;
  return index;
}

/**
 * Splits the text between two offsets into segments and separators, starting from `near`. A segment
 * that `far` cuts through is left out.
 */
function tokensBetween(
  bytes: Bytes,
  near: number,
  far: number,
): Array<Omit<MappingsToken, 'index'>> {
  const from = Math.max(Math.min(near, far), 0);
  const text = decodeUtf8(bytes.subarray(from, Math.max(near, far)));
  const tokens = [...text.matchAll(/[,;]+|[^,;]+/g)].map((match) => ({
    offset: from + match.index,
    text: match[0],
  }));
  if (far < near) tokens.reverse();
  const isCut = far > 0 && far < bytes.length && !/^[,;]/.test(tokens.at(-1)?.text ?? '');
  return isCut ? tokens.slice(0, -1) : tokens;
}

function fieldsOf({ text, before, after }: LocatedSegment): SegmentField[] {
  return (text.match(VLQ) ?? []).map((characters, field) => {
    const total = TOTALS[field] ?? 'name';
    return {
      characters,
      digits: [...characters].map((character) => digitAt(character, 0)),
      delta: new VlqReader(characters).signed(),
      before: total === 'column' && before.line !== after.line ? 0 : before[total],
      after: after[total],
    };
  });
}

/** `firstNumber` is the number of the first segment in the mapping's section. */
export function writtenSegment(mapping: Mapping, firstNumber: number): EncodedSegment | null {
  const located = locate(mapping);
  if (!located) return null;
  const { bytes, start, text, before, after } = located;

  function neighbours(near: number, direction: 1 | -1): MappingsToken[] {
    let ordinal = before.count;
    return tokensBetween(bytes, near, near + direction * CONTEXT_BYTES).map((token) => {
      if (/^[,;]/.test(token.text)) return { ...token, index: null };
      ordinal += direction;
      const index = indexOfOrdinal(mapping.section.segments(), ordinal);
      return { ...token, index: index === null ? null : firstNumber + index };
    });
  }

  return {
    fields: fieldsOf(located),
    startsLine: before.count === 0 || before.line !== after.line,
    before: neighbours(start, -1).reverse(),
    after: neighbours(start + text.length, 1),
  };
}
