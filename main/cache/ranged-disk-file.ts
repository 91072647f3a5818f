import { closeSync, constants, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { Failure } from '../../app/base/failure';
import type { FileInfo, RangedFile } from '../../app/base/ports';
import { getOrCompute } from '../../app/base/support/lazy';
import { withFileErrors } from '../files/file-errors';
import type { IndexCache } from './index-cache';

/** A short read is served from two pages of this size, so that it never spans two buffers. */
const PAGE_BYTES = 4096;
const CACHED_PAGES = 256;
/** Once this many reads have each followed the last, as in a walk over a map, more is read ahead. */
const READS_IN_A_ROW = 4;
const AHEAD_BYTES = 128 * 1024;
/** A pass reads at least this much at once. */
const BORROWED_BYTES = 256 * 1024;

/** One buffer serves every pass, because fresh memory costs more than the read that fills it. */
const sharedBuffer = Buffer.allocUnsafeSlow(BORROWED_BYTES);
let borrowed: { file: RangedDiskFile; start: number; bytes: Buffer } | null = null;

/** A program can set a file's modification time back, but not the time of its last change. */
export function versionOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size}:${mtimeMs}:${ctimeMs}:${ino}`;
}

/** Opens the file for each read, so that any number can be in use and none needs closing. */
export class RangedDiskFile implements RangedFile {
  readonly length: number;
  private readonly pages = new Map<number, Buffer>();
  private last: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };
  private readsInARow = 0;

  constructor(
    private readonly info: FileInfo,
    private readonly cache: IndexCache | null,
  ) {
    this.length = info.size;
  }

  subarray(start: number, end = this.length): Uint8Array {
    const length = Math.max(Math.min(end, this.length) - start, 0);
    if (length === 0) return Buffer.alloc(0);
    if (length > PAGE_BYTES) return this.readRange(start, length);
    const inPage = start % PAGE_BYTES;
    if (this.pages.size > CACHED_PAGES) this.pages.clear();
    const page = getOrCompute(this.pages, start - inPage, () =>
      this.readRange(start - inPage, 2 * PAGE_BYTES),
    );
    return page.subarray(inPage, inPage + length);
  }

  borrow(start: number, wantedEnd: number): Uint8Array {
    const end = Math.min(wantedEnd, this.length);
    if (end <= start || end - start > BORROWED_BYTES) return this.subarray(start, end);
    const held = borrowed;
    if (held?.file === this && start >= held.start && end <= held.start + held.bytes.length)
      return held.bytes.subarray(start - held.start, end - held.start);
    // A read that fails may still have overwritten the buffer.
    borrowed = null;
    borrowed = { file: this, start, bytes: this.read(sharedBuffer, start) };
    return borrowed.bytes.subarray(0, end - start);
  }

  index<Index extends Int32Array | null>(name: string, build: () => Index): Index | Int32Array {
    const key = { path: this.info.realPath, fileVersion: this.info.version, name };
    const saved = this.cache?.find(key);
    if (saved) return saved;
    const built = build();
    if (built) this.cache?.save(key, built);
    return built;
  }

  private readRange(start: number, length: number): Buffer {
    if (length > AHEAD_BYTES) return this.read(Buffer.allocUnsafe(length), start);
    const inLast = start - this.last.start;
    const { bytes } = this.last;
    if (inLast >= 0 && inLast + length <= bytes.length)
      return bytes.subarray(inLast, inLast + length);
    const follows = inLast >= 0 && inLast <= bytes.length + PAGE_BYTES;
    this.readsInARow = follows ? this.readsInARow + 1 : 0;
    const readLength = this.readsInARow < READS_IN_A_ROW ? length : AHEAD_BYTES;
    this.last = { start, bytes: this.read(Buffer.allocUnsafe(readLength), start) };
    return this.last.bytes.subarray(0, length);
  }

  /** Fills `buffer` from `start`, or as much of it as the file has left. */
  private read(buffer: Buffer, start: number): Buffer {
    const { realPath, version } = this.info;
    const length = Math.min(buffer.length, this.length - start);
    return withFileErrors(realPath, () => {
      // Without O_NONBLOCK, a pipe that has taken the file's place would block the engine.
      const file = openSync(realPath, constants.O_RDONLY | constants.O_NONBLOCK);
      try {
        let filled = 0;
        for (let read = 1; read > 0 && filled < length; filled += read)
          read = readSync(file, buffer, filled, length - filled, start + filled);
        // Checked after reading, to catch a change during the read too.
        if (filled === length && versionOf(fstatSync(file)) === version)
          return buffer.subarray(0, length);
        throw new Failure('file-changed', `${realPath} changed while it was in use. Try again.`);
      } finally {
        closeSync(file);
      }
    });
  }
}
