import { addOffset, lastAtOrBefore, type Position, subtractOffset } from '../position';
import { getOrCompute, lazy } from '../support/lazy';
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

const CHUNK_BYTES = 64 * 1024;
const CACHED_WINDOWS = 128;
const SMALL_FILE_BYTES = 1024 * 1024;
const MAX_REACH = CHUNK_BYTES / 4;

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

interface Chunk extends Position {
  readonly offset: number;
}

function canSplitAt(utf8: Uint8Array, offset: number): boolean {
  const isContinuationByte = ((utf8[offset] ?? 0) & 0xc0) === 0x80;
  const isInsideCrLf = utf8[offset - 1] === 0x0d && utf8[offset] === 0x0a;
  return !isContinuationByte && !isInsideCrLf;
}

/** Finds where each chunk starts. No chunk starts inside a character, or between CR and LF. */
function indexChunks(utf8: Uint8Array): Chunk[] {
  const chunks: Chunk[] = [];
  let start: Position = { line: 0, column: 0 };
  for (let offset = 0; offset < utf8.length; ) {
    chunks.push({ ...start, offset });
    let end = Math.min(offset + CHUNK_BYTES, utf8.length);
    while (!canSplitAt(utf8, end)) end++;
    const file = new TextFile(decodeUtf8(utf8.subarray(offset, end)));
    start = addOffset(file.positionOf(file.text.length), start);
    offset = end;
  }
  return chunks;
}

export function fromUtf8(utf8: Uint8Array): GeneratedText {
  if (utf8.length <= SMALL_FILE_BYTES) return fromText(new TextFile(decodeUtf8(utf8)));
  const chunks = lazy(() => indexChunks(utf8));
  // Each window is a chunk decoded with both its neighbours, so a peek near a chunk's edge is
  // complete.
  const windows = new Map<number, TextFile>();

  function peek(position: Position, reach: number): Peek | null {
    const all = chunks();
    const index = lastAtOrBefore(all, position);
    const start = all[Math.max(index - 1, 0)];
    if (!start) return null;
    if (windows.size > CACHED_WINDOWS) windows.clear();
    const window = getOrCompute(
      windows,
      index,
      () => new TextFile(decodeUtf8(utf8.subarray(start.offset, all[index + 2]?.offset))),
    );
    return peekInto(window, subtractOffset(position, start), Math.min(reach, MAX_REACH));
  }
  return { peek, whole: lazy(() => new TextFile(decodeUtf8(utf8))) };
}
