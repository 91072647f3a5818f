import type { Bytes, Files, RangedFile } from '../ports';
import { isUtf16, toUtf8 } from './encoding';

// Lets the same code read bytes that are in memory and a file that is read by ranges.

/** A smaller part of a file is indexed about as quickly as its saved index is read. */
const MIN_SAVED_BYTES = 128 * 1024;
/** Enough bytes to recognise an encoding by. */
const MARK_BYTES = 4;

export function isRanged(bytes: Bytes): bytes is RangedFile {
  return 'borrow' in bytes;
}

export function openBytes(files: Files, path: string): Bytes {
  return files.openRanged?.(path) ?? files.read(path);
}

/** A range that is needed only until the next one is borrowed. */
export function borrow(bytes: Bytes, start: number, end: number): Uint8Array {
  return isRanged(bytes) ? bytes.borrow(start, end) : bytes.subarray(start, end);
}

/**
 * Builds an index, unless one was saved. Change `INDEX_FORMAT` in main/cache/index-cache.ts
 * whenever a `build` would give other numbers for the same bytes.
 */
export function savedIndex<Index extends Int32Array | null>(
  bytes: Bytes,
  name: string,
  build: () => Index,
): Index | Int32Array {
  return isRanged(bytes) && bytes.length >= MIN_SAVED_BYTES ? bytes.index(name, build) : build();
}

/** The bytes between two offsets, without reading them. */
export function partOf(bytes: Bytes, from: number, to: number): Bytes {
  if (!isRanged(bytes)) return bytes.subarray(from, to);
  const inFile = (offset: number): number => Math.min(from + offset, to);
  const part: RangedFile = {
    length: to - from,
    subarray: (start, end = to - from) => bytes.subarray(inFile(start), inFile(end)),
    borrow: (start, end) => bytes.borrow(inFile(start), inFile(end)),
    index: (name, build) => bytes.index(`${name}-${from}`, build),
  };
  return part;
}

/** As `toUtf8`, but reads a file whole only if it is UTF-16. */
export function asUtf8(bytes: Bytes): Bytes {
  const head = bytes.subarray(0, MARK_BYTES);
  if (isUtf16(head)) return toUtf8(bytes.subarray(0));
  const markLength = head.length - toUtf8(head).length;
  return markLength === 0 ? bytes : partOf(bytes, markLength, bytes.length);
}
