import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'pathe';
import * as v from 'valibot';
import { attemptAsync, Failure } from '../../app/base/failure';
import { errorCode } from '../files/file-errors';
import { writeAtomically } from '../files/write-atomically';

/** Nothing else in the folder is counted or deleted. The tail is that of a write that was cut short. */
const OWN_FILE = /^[\da-f]{64}\.(?:body|json)(\.tmp-\w+)?$/;
const BLOCK_BYTES = 4096;
/** Others write here too, so the folder is measured again after this share of its size. */
const SWEEP_EVERY = 1 / 16;
const ABANDONED_MILLISECONDS = 60 * 60 * 1000;

const ENTRY = v.object({
  /** The hash of the body, which is also its file's name. */
  body: v.pipe(v.string(), v.regex(/^[\da-f]{64}$/)),
  size: v.number(),
  /** Where the redirects ended, with no query. */
  url: v.string(),
  /** The hash of the address that gave `etag` and `modified`. */
  servedBy: v.string(),
  etag: v.nullable(v.string()),
  modified: v.nullable(v.string()),
  mapUrl: v.nullable(v.string()),
});

export type Entry = v.InferOutput<typeof ENTRY>;

export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/**
 * Fetched files, the least recently used dropped first. It needs no lock: a body is named by its
 * content and never changes, and each file appears whole or not at all.
 */
export class DiskCache {
  private bytes = 0;
  private unswept = Number.POSITIVE_INFINITY;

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

  /** Null for what is absent, damaged, or in another format. */
  async find(address: string): Promise<Entry | null> {
    const found = await attemptAsync(async () => {
      const path = this.entryPath(address);
      const entry = v.parse(ENTRY, JSON.parse(await readFile(path, 'utf8')));
      if ((await stat(this.pathOf(entry.body))).size !== entry.size) return null;
      const now = new Date();
      await Promise.allSettled([path, this.pathOf(entry.body)].map((own) => utimes(own, now, now)));
      return entry;
    });
    return found.ok ? found.value : null;
  }

  /** Gives the hash that names it. */
  async keepBody(bytes: Uint8Array): Promise<string> {
    const body = hashOf(bytes);
    await this.write(this.pathOf(body), bytes);
    return body;
  }

  keepEntry(address: string, entry: Entry): Promise<void> {
    return this.write(this.entryPath(address), Buffer.from(JSON.stringify(entry)));
  }

  private entryPath(address: string): string {
    return join(this.folder, `${hashOf(address)}.json`);
  }

  private async write(path: string, bytes: Uint8Array): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true, mode: 0o700 });
      await this.makeRoom(Math.max(bytes.length, BLOCK_BYTES));
      await writeAtomically(path, bytes, 0o600);
    } catch (error) {
      const text = `The cache at ${this.folder} cannot be written (${errorCode(error)}). Free some space, or give Mapscope another folder for it.`;
      throw new Failure('cache-unwritable', text);
    }
  }

  private async makeRoom(size: number): Promise<void> {
    const slack = this.budgetBytes * SWEEP_EVERY;
    if (this.unswept > slack || this.bytes + size > this.budgetBytes)
      await this.shrinkTo(this.budgetBytes - slack - size);
    this.bytes += size;
    this.unswept += size;
  }

  private async shrinkTo(target: number): Promise<void> {
    const files = [];
    for (const name of await readdir(this.folder)) {
      const own = OWN_FILE.exec(name);
      const path = join(this.folder, name);
      // Another process may delete a file at any moment.
      const stats = own && (await stat(path).catch(() => null));
      if (!stats) continue;
      const size = Math.max(stats.size, BLOCK_BYTES);
      if (!own[1]) files.push({ path, size, usedAt: stats.mtimeMs });
      else if (Date.now() - stats.mtimeMs > ABANDONED_MILLISECONDS) await rm(path, { force: true });
    }
    let total = files.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of files.sort((a, b) => a.usedAt - b.usedAt)) {
      if (total <= target) break;
      await rm(path, { force: true });
      total -= size;
    }
    this.bytes = total;
    this.unswept = 0;
  }
}
