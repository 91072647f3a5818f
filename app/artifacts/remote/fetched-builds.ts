import { LRUCache } from 'lru-cache';
import { attemptAsync, type Reason, type Result } from '../../base/failure';
import { buildFolderOf } from '../../base/fetched-paths';
import { LIMITS } from '../../base/limits';
import type { Build } from '../builds/build';
import type { FetchedBuild, FetchedFolder } from './fetched-folder';
import { TOO_MANY_FETCHES } from './requests';

interface Expiring<Value> {
  readonly value: Value;
  /** When to fetch it again. */
  readonly expiresAt: number;
}

/** The result of each fetch of a build. A key is a debug ID or a URL. */
export class FetchedBuilds {
  /** Increases whenever a fetch may have changed an answer. */
  revision = 0;
  /** Increases when a build is added or replaced, unless adding it evicts another. */
  arrivals = 0;
  private readonly found = new LRUCache<string, Expiring<FetchedBuild>>({
    max: LIMITS.fetchedBuilds,
  });
  private readonly failed = new LRUCache<string, Expiring<Reason>>({
    max: LIMITS.rememberedFetches,
  });
  private readonly inProgress = new Map<string, Promise<void>>();
  private byFolder = new Map<string, FetchedBuild>();

  get byKey(): Map<string, Build> {
    return new Map([...this.found.entries()].map(([key, { value }]) => [key, value.build]));
  }

  containing(path: string): FetchedBuild | undefined {
    return this.byFolder.get(buildFolderOf(path));
  }

  folderOf(path: string): FetchedFolder | undefined {
    return this.containing(path)?.folder;
  }

  at(key: string): FetchedBuild | undefined {
    return this.found.peek(key)?.value;
  }

  failureOf(key: string): Reason | undefined {
    return this.failed.peek(key)?.value;
  }

  /** Fetches unless there is a recent result. Concurrent calls for one key share one fetch. */
  async fetchOnce(
    key: string,
    isImmutable: boolean,
    fetch: () => Promise<FetchedBuild>,
  ): Promise<void> {
    if (this.isFresh(key)) return;
    const work =
      this.inProgress.get(key) ??
      attemptAsync(fetch).then((result) => {
        this.inProgress.delete(key);
        this.record(key, isImmutable, result);
      });
    this.inProgress.set(key, work);
    await work;
  }

  close(root: string): void {
    for (const [key, { value }] of [...this.found.entries()])
      if (value.build.root === root) this.found.delete(key);
    this.reindex();
  }

  private isFresh(key: string): boolean {
    const found = this.found.get(key);
    if (((found ?? this.failed.get(key))?.expiresAt ?? 0) <= Date.now()) return false;
    // Another process may have cleared the cache.
    return [...(found?.value.folder.files.values() ?? [])].every((file) => file.isCached());
  }

  private record(key: string, isImmutable: boolean, result: Result<FetchedBuild>): void {
    const retryAt = Date.now() + LIMITS.refetchMilliseconds;
    if (result.ok) {
      const isFinal = isImmutable && result.value.build.bundlePath !== null;
      this.store(key, result.value, isFinal ? Number.POSITIVE_INFINITY : retryAt);
      return;
    }
    const { error } = result;
    const before = this.failureOf(key);
    // Do not cache hitting the limit of requests: the next trace has its own limit.
    this.failed.set(key, {
      value: error,
      expiresAt: error.code === TOO_MANY_FETCHES ? 0 : retryAt,
    });
    if (this.found.delete(key)) this.reindex();
    // A first failure changes no answer, because no trace for this key was answered before it.
    else if (before && before.text !== error.text) this.revision++;
  }

  private store(key: string, fetched: FetchedBuild, expiresAt: number): void {
    const before = this.at(key);
    const sameFiles = this.containing(fetched.folder.path);
    const isFullyCached = [...(sameFiles?.folder.files.values() ?? [])].every((file) =>
      file.isCached(),
    );
    const evictsNothing = before !== undefined || this.found.size < LIMITS.fetchedBuilds;
    // An unchanged build keeps the sources that were fetched for it.
    const value =
      sameFiles && isFullyCached ? { ...sameFiles, staleness: fetched.staleness } : fetched;
    this.failed.delete(key);
    this.found.set(key, { value, expiresAt });
    if (!sameFiles && evictsNothing) this.arrivals++;
    if (before?.build !== value.build || before.staleness?.text !== value.staleness?.text)
      this.reindex();
  }

  private reindex(): void {
    const oldestFirst = [...this.found.values()].reverse();
    this.byFolder = new Map(oldestFirst.map(({ value }) => [value.folder.path, value]));
    this.revision++;
  }
}
