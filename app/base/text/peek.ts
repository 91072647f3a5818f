import type { Bytes } from '../ports';
import { addOffset, comparePositions, type Position, START, subtractOffset } from '../position';
import { getOrCompute, lazy } from '../support/lazy';
import { lastWhere } from '../support/search';
import { borrow, savedIndex } from './bytes';
import { decodeUtf8 } from './encoding';
import { TextFile } from './text-file';

/** The code on each side of a position. It may span lines. */
export interface Peek {
  readonly before: string;
  readonly after: string;
}

/**
 * The text of a generated file. Symbolicating uses only `peek`, which avoids decoding all of a
 * large file.
 */
export interface GeneratedText {
  /** Up to `reach` characters each way. Null for a position past the end of its line or the file. */
  peek(position: Position, reach: number): Peek | null;
  whole(): TextFile;
}

const CHUNK_BYTES = 8 * 1024;
const CACHED_CHARACTERS = 24 * 1024 * 1024;
const SMALL_FILE_BYTES = 1024 * 1024;
const MAX_REACH = 16 * 1024;
/** The most bytes that UTF-8 takes for one UTF-16 unit, and that follow a character's first byte. */
const MAX_UNIT_BYTES = 3;
/** The index holds the offset, line and column at which each chunk starts. */
const CHUNK_FIELDS = 3;

function peekInto(file: TextFile, position: Position, reach: number): Peek | null {
  if (position.line < 0 || position.column < 0 || !file.has(position)) return null;
  const offset = file.offsetOf(position);
  return {
    before: file.text.slice(Math.max(offset - reach, 0), offset),
    after: file.text.slice(offset, offset + reach),
  };
}

export function fromText(file: TextFile): GeneratedText {
  return { peek: (position, reach) => peekInto(file, position, reach), whole: () => file };
}

function canSplitAt(utf8: Uint8Array, offset: number): boolean {
  const isContinuationByte = ((utf8[offset] ?? 0) & 0xc0) === 0x80;
  const isInsideCrLf = utf8[offset - 1] === 0x0d && utf8[offset] === 0x0a;
  return !isContinuationByte && !isInsideCrLf;
}

/** Finds where each chunk starts. No chunk starts inside a character, or between CR and LF. */
function indexChunks(utf8: Bytes): Int32Array {
  const chunks: number[] = [];
  let start = START;
  for (let offset = 0; offset < utf8.length; ) {
    chunks.push(offset, start.line, start.column);
    const bytes = borrow(utf8, offset, offset + CHUNK_BYTES + MAX_UNIT_BYTES);
    let length = Math.min(CHUNK_BYTES, bytes.length);
    while (!canSplitAt(bytes, length)) length++;
    const file = new TextFile(decodeUtf8(bytes.subarray(0, length)));
    start = addOffset(file.positionOf(file.text.length), start);
    offset += length;
  }
  return Int32Array.from(chunks);
}

export function fromUtf8(utf8: Bytes): GeneratedText {
  const whole = lazy(() => new TextFile(decodeUtf8(utf8.subarray(0))));
  if (utf8.length <= SMALL_FILE_BYTES) return fromText(whole());
  const chunks = lazy(() => savedIndex(utf8, 'lines', () => indexChunks(utf8)));
  const offsetOf = (chunk: number): number => chunks()[chunk * CHUNK_FIELDS] ?? utf8.length;
  const startOf = (chunk: number): Position => ({
    line: chunks()[chunk * CHUNK_FIELDS + 1] ?? 0,
    column: chunks()[chunk * CHUNK_FIELDS + 2] ?? 0,
  });
  // Each window is a decoded chunk: alone, or with the neighbours that a peek reaches into.
  const windows = new Map<number, TextFile>();
  let cachedCharacters = 0;

  function windowOf(first: number, last: number): TextFile {
    if (cachedCharacters > CACHED_CHARACTERS) {
      windows.clear();
      cachedCharacters = 0;
    }
    return getOrCompute(windows, (last - first) * chunks().length + first, () => {
      const text = decodeUtf8(utf8.subarray(offsetOf(first), offsetOf(last + 1)));
      cachedCharacters += text.length;
      return new TextFile(text);
    });
  }

  function peek(position: Position, wantedReach: number): Peek | null {
    const chunk = lastWhere(
      chunks().length / CHUNK_FIELDS,
      (at) => comparePositions(startOf(at), position) <= 0,
    );
    if (chunk < 0) return null;
    const reach = Math.min(wantedReach, MAX_REACH);
    const inChunk = peekInto(
      windowOf(chunk, chunk),
      subtractOffset(position, startOf(chunk)),
      reach,
    );
    if (!inChunk || inChunk.before.length + inChunk.after.length === 2 * reach) return inChunk;
    const neighbours = Math.floor((reach * MAX_UNIT_BYTES) / CHUNK_BYTES) + 1;
    const first = Math.max(chunk - neighbours, 0);
    const window = windowOf(first, chunk + neighbours);
    return peekInto(window, subtractOffset(position, startOf(first)), reach);
  }
  return { peek, whole };
}
