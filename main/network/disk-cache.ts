import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'pathe';
import * as v from 'valibot';
import { attemptAsync, Failure } from '../../app/base/failure';
import { errorCode } from '../files/file-errors';
import { writeAtomically } from '../files/write-atomically';

/**
 * A file that the cache wrote: `HASH.body` or `HASH.json`, with `.tmp-…` after it if the write was
 * interrupted. No other file in the folder is counted or deleted.
 */
const CACHE_FILE_NAME = /^[\da-f]{64}\.(?:body|json)(\.tmp-\w+)?$/;
/** The least disk space that a file is taken to use. */
const BLOCK_BYTES = 4096;
/**
 * Other processes share the folder, so it is measured again each time that this process has written
 * this fraction of the size limit.
 */
const RESCAN_FRACTION = 1 / 16;
/** A temporary file this old was left by a process that died, and is deleted. */
const ABANDONED_MILLISECONDS = 60 * 60 * 1000;

const CACHE_ENTRY = v.object({
  /** The hash of the body, which is also its file's name. */
  body: v.pipe(v.string(), v.regex(/^[\da-f]{64}$/)),
  size: v.number(),
  /** The final URL after redirects, without its query. */
  url: v.string(),
  /** The hash of the address that gave `etag` and `modified`. */
  servedBy: v.string(),
  etag: v.nullable(v.string()),
  modified: v.nullable(v.string()),
  mapUrl: v.nullable(v.string()),
});

export type CacheEntry = v.InferOutput<typeof CACHE_ENTRY>;

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/**
 * A cache of fetched files that evicts the least recently used. Processes share it without a lock:
 * a body is named by its hash and never changes, and every write is atomic.
 */
export class DiskCache {
  private bytes = 0;
  private bytesSinceScan = Number.POSITIVE_INFINITY;

  constructor(
    readonly folder: string,
    private readonly budgetBytes: number,
  ) {}

  pathOf(body: string): string {
    return join(this.folder, `${body}.body`);
  }

  has(body: string): boolean {
    return existsSync(this.pathOf(body));
  }

  /** Returns null if the entry is missing, damaged or in another format. */
  async find(address: string): Promise<CacheEntry | null> {
    const found = await attemptAsync(async () => {
      const path = this.entryPath(address);
      const entry = v.parse(CACHE_ENTRY, JSON.parse(await readFile(path, 'utf8')));
      if ((await stat(this.pathOf(entry.body))).size !== entry.size) return null;
      const now = new Date();
      await Promise.allSettled(
        [path, this.pathOf(entry.body)].map((file) => utimes(file, now, now)),
      );
      return entry;
    });
    return found.ok ? found.value : null;
  }

  /** Stores a body, and returns the hash that names it. */
  async saveBody(bytes: Uint8Array): Promise<string> {
    const body = hashOf(bytes);
    await this.write(this.pathOf(body), bytes);
    return body;
  }

  saveEntry(address: string, entry: CacheEntry): Promise<void> {
    return this.write(this.entryPath(address), Buffer.from(JSON.stringify(entry)));
  }

  private entryPath(address: string): string {
    return join(this.folder, `${hashOf(address)}.json`);
  }

  private async write(path: string, bytes: Uint8Array): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await this.reserveSpace(Math.max(bytes.length, BLOCK_BYTES));
      await writeAtomically(path, bytes, 0o600);
    } catch (error) {
      const text = `The cache at ${this.folder} cannot be written (${errorCode(error)}). Free some space, or give Mapscope another folder for it.`;
      throw new Failure('cache-unwritable', text);
    }
  }

  private async reserveSpace(size: number): Promise<void> {
    const headroom = this.budgetBytes * RESCAN_FRACTION;
    if (this.bytesSinceScan > headroom || this.bytes + size > this.budgetBytes)
      await this.shrinkTo(this.budgetBytes - headroom - size);
    this.bytes += size;
    this.bytesSinceScan += size;
  }

  private async shrinkTo(target: number): Promise<void> {
    const files = [];
    for (const name of await readdir(this.folder)) {
      const nameMatch = CACHE_FILE_NAME.exec(name);
      const path = join(this.folder, name);
      // Another process may delete a file at any moment.
      const stats = nameMatch && (await stat(path).catch(() => null));
      if (!stats) continue;
      const size = Math.max(stats.size, BLOCK_BYTES);
      const isTemporary = nameMatch[1] !== undefined;
      if (!isTemporary) files.push({ path, size, usedAt: stats.mtimeMs });
      else if (Date.now() - stats.mtimeMs > ABANDONED_MILLISECONDS) await rm(path, { force: true });
    }
    let total = files.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of files.sort((a, b) => a.usedAt - b.usedAt)) {
      if (total <= target) break;
      await rm(path, { force: true });
      total -= size;
    }
    this.bytes = total;
    this.bytesSinceScan = 0;
  }
}
