import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'pathe';
import { attempt } from '../../app/base/failure';
import { version } from '../../package.json';

/** Raise this whenever an index would hold other numbers for the same file. */
const INDEX_FORMAT = 1;

/** An entry, or one being written. No other file in the folder is counted or deleted. */
const ENTRY_NAME = /^[\da-f]{8}\.[a-z\d-]+\.index(?:\.tmp-\w+)?$/;
const WORD_BYTES = Int32Array.BYTES_PER_ELEMENT;
/** The least disk space that a file is taken to use. */
const BLOCK_BYTES = 4096;
/** The share of the limit that a process frees, and may then fill before it measures again. */
const HEADROOM = 1 / 16;

export interface IndexKey {
  readonly path: string;
  /** Changes whenever the file's content may have. */
  readonly fileVersion: string;
  readonly name: string;
}

function crc32(content: string | Uint8Array): number {
  // Imported lazily, since most runs read no large file.
  return process.getBuiltinModule('node:zlib').crc32(content);
}

/**
 * Saves the indexes of large files between processes. An entry is a header that says what it
 * indexes, the numbers, and a checksum of both. Entries are renamed into place, so processes need no
 * lock. An entry that cannot be read, written or trusted only costs the time to index again.
 */
export class IndexCache {
  private roomBytes = 0;

  constructor(
    private readonly folder: string,
    private readonly budgetBytes: number,
    private readonly writer = `${version} ${INDEX_FORMAT}`,
  ) {}

  find(key: IndexKey): Int32Array | null {
    const read = attempt(() => readFileSync(this.pathOf(key)));
    if (!read.ok) return null;
    const entry = read.value;
    const header = this.headerOf(key);
    const end = entry.length - WORD_BYTES;
    const isSound =
      end >= header.length &&
      header.equals(entry.subarray(0, header.length)) &&
      entry.readUInt32LE(end) === crc32(entry.subarray(0, end));
    if (!isSound) return null;
    const numbers = new Int32Array(Math.floor((end - header.length) / WORD_BYTES));
    entry.copy(new Uint8Array(numbers.buffer), 0, header.length);
    return numbers;
  }

  save(key: IndexKey, numbers: Int32Array): void {
    const entry = Buffer.concat([
      this.headerOf(key),
      new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength),
      new Uint8Array(WORD_BYTES),
    ]);
    const size = Math.max(entry.length, BLOCK_BYTES);
    if (size > this.budgetBytes * HEADROOM) return;
    const end = entry.length - WORD_BYTES;
    entry.writeUInt32LE(crc32(entry.subarray(0, end)), end);

    const path = this.pathOf(key);
    const temporary = `${path}.tmp-${Math.random().toString(36).slice(2)}`;
    const written = attempt(() => {
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      if (size > this.roomBytes) this.makeRoom();
      this.roomBytes -= size;
      writeFileSync(temporary, entry, { flag: 'wx', mode: 0o600 });
      renameSync(temporary, path);
    });
    if (!written.ok) attempt(() => rmSync(temporary, { force: true }));
  }

  /** A file's new entry replaces its old one. If two paths share a name, the header tells them apart. */
  private pathOf({ path, name }: IndexKey): string {
    return join(this.folder, `${crc32(path).toString(16).padStart(8, '0')}.${name}.index`);
  }

  private headerOf({ path, fileVersion, name }: IndexKey): Buffer {
    return Buffer.from(`${JSON.stringify([this.writer, path, fileVersion, name])}\n`);
  }

  /** Deletes the least recently used entries until the headroom is free. */
  private makeRoom(): void {
    const entries = readdirSync(this.folder).flatMap((name) => {
      const path = join(this.folder, name);
      // Another process may delete a file at any moment.
      const stats = ENTRY_NAME.test(name) ? statSync(path, { throwIfNoEntry: false }) : null;
      if (!stats?.isFile()) return [];
      const usedAt = Math.max(stats.atimeMs, stats.mtimeMs);
      return { path, usedAt, size: Math.max(stats.size, BLOCK_BYTES) };
    });
    let total = entries.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of entries.sort((a, b) => a.usedAt - b.usedAt)) {
      if (total <= this.budgetBytes * (1 - HEADROOM)) break;
      rmSync(path, { force: true });
      total -= size;
    }
    this.roomBytes = this.budgetBytes * HEADROOM;
  }
}
