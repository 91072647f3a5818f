import { attempt, type Reason, type Result } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Files } from '../../base/ports';
import { lazy } from '../../base/support/lazy';
import type { GeneratedText } from '../../base/text/peek';
import { tooLarge } from '../../base/too-large';
import type { Build } from '../builds/build';
import { openBuild, readBundle } from '../lookup/open-build';
import type { Stage, StageContext } from '../lookup/stage';
import { observeFile } from './observed-file';

/** Reads by range are many and small, so the budget is checked once for this many bytes of them. */
const EVICTION_STEP_BYTES = 256 * 1024;

/**
 * The bundle and the map are each read on first use. Ranking a candidate build needs only its
 * bundle.
 */
export interface OpenBuild {
  readonly bundle: () => GeneratedText | null;
  readonly stage: () => Result<Stage>;
}

interface CacheEntry extends OpenBuild {
  readonly build: Build;
  /** The size of the files read so far. */
  readBytes: number;
  /** The memory taken by decoded text and indexes. */
  derivedBytes: number;
}

/**
 * Reports the memory of the whole text once it is decoded. Peeks are small, and are not counted.
 */
function withMemoryCount(text: GeneratedText, countMemory: (bytes: number) => void): GeneratedText {
  const whole = lazy(() => {
    const file = text.whole();
    countMemory(file.heldBytes);
    return file;
  });
  return { ...text, whole };
}

/** Keeps open builds, and drops the least recently used to stay within a memory budget. */
export class BuildCache {
  private readonly entries = new Map<string, CacheEntry>();

  constructor(
    private readonly contextOf: (build: Build) => StageContext,
    private readonly budgetBytes: number,
  ) {}

  open(build: Build): OpenBuild {
    const known = this.entries.get(build.id);
    // Start a new entry if the build was fetched again: it has the same ID, but must not keep a
    // failed read. Also start one if its derived data alone exceeds the budget.
    const isUsable = known?.build === build && known.derivedBytes <= this.budgetBytes;
    const entry = isUsable ? known : this.createEntry(build);
    this.entries.delete(build.id);
    this.entries.set(build.id, entry);
    return entry;
  }

  clear(): void {
    this.entries.clear();
  }

  /**
   * A build reads its bundle, sources and chained maps on demand, so each file is counted when it
   * is read.
   */
  private createEntry(build: Build): CacheEntry {
    const context = this.contextOf(build);
    const disk = context.files;
    const counted = new Set<string>();
    const checkSize = (): void => {
      if (entry.readBytes > LIMITS.buildBytes)
        throw tooLarge('What this build has read', LIMITS.buildBytes);
    };
    const onRead = (bytes: number): void => {
      const before = Math.floor(entry.readBytes / EVICTION_STEP_BYTES);
      entry.readBytes += bytes;
      if (Math.floor(entry.readBytes / EVICTION_STEP_BYTES) > before) this.evictFor(entry);
    };
    // What was read of a file before it changed must not be mixed with what it holds now. So the
    // build fails for the rest of the running call, and the next call opens it afresh.
    let failure: Reason | null = null;
    const onFailure = (reason: Reason): void => {
      failure = reason;
      void Promise.resolve().then(() => {
        if (this.entries.get(build.id) === entry) this.entries.delete(build.id);
      });
    };
    const files: Files = {
      stat: (path) => disk.stat(path),
      list: (folder) => disk.list(folder),
      readEnds: (path, length) => disk.readEnds(path, length),
      mount: (archive) => disk.mount(archive),
      read: (path) => {
        if (counted.has(path)) return disk.read(path);
        checkSize();
        const bytes = disk.read(path);
        counted.add(path);
        entry.readBytes += bytes.length;
        this.evictFor(entry);
        return bytes;
      },
      openRanged: (path) => {
        const file = disk.openRanged?.(path);
        if (!file) return null;
        checkSize();
        return observeFile(file, { onRead, onFailure });
      },
    };
    const countMemory = (bytes: number): void => {
      entry.derivedBytes += bytes;
      this.evictFor(entry);
    };
    const bundle = lazy(() => {
      const text = readBundle(files, build);
      return text && withMemoryCount(text, countMemory);
    });
    const opened = lazy(() =>
      attempt(() => openBuild({ ...context, files, countMemory }, build, bundle)),
    );
    const stage = (): Result<Stage> => (failure ? { ok: false, error: failure } : opened());
    const entry: CacheEntry = { build, bundle, stage, readBytes: 0, derivedBytes: 0 };
    return entry;
  }

  private evictFor(kept: CacheEntry): void {
    let total = 0;
    for (const entry of this.entries.values()) total += entry.readBytes + entry.derivedBytes;
    for (const [id, entry] of this.entries) {
      if (total <= this.budgetBytes) return;
      if (entry === kept) continue;
      this.entries.delete(id);
      total -= entry.readBytes + entry.derivedBytes;
    }
  }
}
