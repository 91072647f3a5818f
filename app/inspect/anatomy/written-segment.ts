import type { MappingsPiece, SegmentField, WrittenSegment } from '../../api/segments';
import { decodeUtf8 } from '../../base/text/encoding';
import type { Mapping } from '../../maps/map-section';
import { COMMA, DIGITS, SEMICOLON } from '../../maps/segments/base64';
import type { Checkpoint } from '../../maps/segments/mappings-cursor';
import type { SegmentTable } from '../../maps/segments/segment-table';
import { digitAt, VlqReader } from '../../maps/segments/vlq';

const CONTEXT_BYTES = 120;
const TOTALS = ['column', 'source', 'sourceLine', 'sourceColumn', 'name'] as const;
/** Digits with the continuation bit, then one without. */
const VLQ = /[g-z\d+/]*[A-Za-f]/g;

/** Where a segment stands in `mappings`, and the totals on each side of it. */
interface Located {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly text: string;
  readonly before: Checkpoint;
  readonly after: Checkpoint;
}

function isSeparator(byte: number | undefined): boolean {
  const digit = DIGITS[byte ?? 0];
  return digit === COMMA || digit === SEMICOLON;
}

function locate({ section, index }: Mapping): Located | null {
  const table = section.segments();
  const cursor = table.cursorBefore(table.at(index)?.ordinal ?? 0);
  if (!cursor) return null;
  const { bytes, totals } = cursor;
  const before = { ...totals };
  cursor.skip(1);
  let start = before.offset;
  while (isSeparator(bytes[start])) start++;
  const end = isSeparator(bytes[totals.offset - 1]) ? totals.offset - 1 : totals.offset;
  return { bytes, start, text: decodeUtf8(bytes.subarray(start, end)), before, after: totals };
}

/** A segment's characters in `mappings`. Null where the map has no VLQs. */
export function segmentText(mapping: Mapping): string | null {
  return locate(mapping)?.text ?? null;
}

/** Sorting may have moved the segment from where it was written. */
function indexOfOrdinal(table: SegmentTable, ordinal: number): number | null {
  if (table.at(ordinal)?.ordinal === ordinal) return ordinal;
  const segment = ordinal < table.count ? table.cursorBefore(ordinal)?.next() : null;
  if (!segment) return null;
  let index = table.firstAtOrAfter(segment);
  while (index < table.count && table.at(index)?.ordinal !== ordinal) index++;
  return index;
}

/** The pieces between two offsets, the nearest to the segment first. One cut short is left out. */
function piecesBetween(
  bytes: Uint8Array,
  near: number,
  far: number,
): Array<Omit<MappingsPiece, 'index'>> {
  const from = Math.max(Math.min(near, far), 0);
  const text = decodeUtf8(bytes.subarray(from, Math.max(near, far)));
  const pieces = [...text.matchAll(/[,;]+|[^,;]+/g)].map((match) => ({
    offset: from + match.index,
    text: match[0],
  }));
  if (far < near) pieces.reverse();
  const isCut = far > 0 && far < bytes.length && !/^[,;]/.test(pieces.at(-1)?.text ?? '');
  return isCut ? pieces.slice(0, -1) : pieces;
}

function fieldsOf({ text, before, after }: Located): SegmentField[] {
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
export function writtenSegment(mapping: Mapping, firstNumber: number): WrittenSegment | null {
  const located = locate(mapping);
  if (!located) return null;
  const { bytes, start, text, before, after } = located;

  function neighbours(near: number, direction: 1 | -1): MappingsPiece[] {
    let ordinal = before.count;
    return piecesBetween(bytes, near, near + direction * CONTEXT_BYTES).map((piece) => {
      if (/^[,;]/.test(piece.text)) return { ...piece, index: null };
      ordinal += direction;
      const index = indexOfOrdinal(mapping.section.segments(), ordinal);
      return { ...piece, index: index === null ? null : firstNumber + index };
    });
  }

  return {
    fields: fieldsOf(located),
    startsLine: before.count === 0 || before.line !== after.line,
    before: neighbours(start, -1).reverse(),
    after: neighbours(start + text.length, 1),
  };
}
