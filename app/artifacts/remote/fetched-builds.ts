import { LRUCache } from 'lru-cache';
import { attemptAsync, type Reason, type Result } from '../../base/failure';
import { buildFolderOf } from '../../base/fetched-paths';
import { LIMITS } from '../../base/limits';
import type { Build } from '../builds/build';
import type { FetchedBuild, FetchedFolder } from './fetched-folder';
import { TOO_MANY } from './requests';

interface Dated<Value> {
  readonly value: Value;
  /** When it is to be asked for again. */
  readonly until: number;
}

/** What came of each debug ID and URL that was sought. Either is a key here. */
export class FetchedBuilds {
  /** Grows whenever a trace may get another answer. */
  revision = 0;
  /** Grows when a build joins the list or replaces one. Not when it only pushes an old one out. */
  arrivals = 0;
  private readonly found = new LRUCache<string, Dated<FetchedBuild>>({ max: LIMITS.fetchedBuilds });
  private readonly failed = new LRUCache<string, Dated<Reason>>({ max: LIMITS.rememberedFetches });
  private readonly underWay = new Map<string, Promise<void>>();
  private byFolder = new Map<string, FetchedBuild>();

  get byKey(): Map<string, Build> {
    return new Map([...this.found.entries()].map(([key, { value }]) => [key, value.build]));
  }

  holding(path: string): FetchedBuild | undefined {
    return this.byFolder.get(buildFolderOf(path));
  }

  folderOf(path: string): FetchedFolder | undefined {
    return this.holding(path)?.folder;
  }

  at(key: string): FetchedBuild | undefined {
    return this.found.peek(key)?.value;
  }

  failureOf(key: string): Reason | undefined {
    return this.failed.peek(key)?.value;
  }

  /** Fetches unless a recent answer stands. Traces that want the same thing share the work. */
  async seek(key: string, isImmutable: boolean, fetch: () => Promise<FetchedBuild>): Promise<void> {
    if (this.stands(key)) return;
    const work =
      this.underWay.get(key) ??
      attemptAsync(fetch).then((result) => {
        this.underWay.delete(key);
        this.record(key, isImmutable, result);
      });
    this.underWay.set(key, work);
    await work;
  }

  close(root: string): void {
    for (const [key, { value }] of [...this.found.entries()])
      if (value.build.root === root) this.found.delete(key);
    this.reindex();
  }

  private stands(key: string): boolean {
    const found = this.found.get(key);
    if (((found ?? this.failed.get(key))?.until ?? 0) <= Date.now()) return false;
    // Another process may have cleared the cache.
    return [...(found?.value.folder.files.values() ?? [])].every((file) => file.isKept());
  }

  private record(key: string, isImmutable: boolean, result: Result<FetchedBuild>): void {
    const soon = Date.now() + LIMITS.refetchMilliseconds;
    if (result.ok) {
      const isFinal = isImmutable && result.value.build.bundlePath !== null;
      this.keep(key, result.value, isFinal ? Number.POSITIVE_INFINITY : soon);
      return;
    }
    const { error } = result;
    const before = this.failureOf(key);
    // The next trace has an allowance of its own.
    this.failed.set(key, { value: error, until: error.code === TOO_MANY ? 0 : soon });
    if (this.found.delete(key)) this.reindex();
    // No trace has been answered without a first failure, so that changes no answer.
    else if (before && before.text !== error.text) this.revision++;
  }

  private keep(key: string, fetched: FetchedBuild, until: number): void {
    const before = this.at(key);
    const twin = this.holding(fetched.folder.path);
    const isWhole = [...(twin?.folder.files.values() ?? [])].every((file) => file.isKept());
    const hasRoom = before !== undefined || this.found.size < LIMITS.fetchedBuilds;
    // An unchanged build keeps the sources that were fetched for it.
    const value = twin && isWhole ? { ...twin, staleness: fetched.staleness } : fetched;
    this.failed.delete(key);
    this.found.set(key, { value, until });
    if (!twin && hasRoom) this.arrivals++;
    if (before?.build !== value.build || before.staleness?.text !== value.staleness?.text)
      this.reindex();
  }

  private reindex(): void {
    const oldestFirst = [...this.found.values()].reverse();
    this.byFolder = new Map(oldestFirst.map(({ value }) => [value.folder.path, value]));
    this.revision++;
  }
}
