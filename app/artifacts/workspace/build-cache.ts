import { attempt, type Result } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { Files } from '../../base/ports';
import { lazy } from '../../base/support/lazy';
import type { GeneratedText } from '../../base/text/peek';
import { tooLarge } from '../../base/too-large';
import type { Build } from '../builds/build';
import { openBuild, readBundle } from '../lookup/open-build';
import type { Stage, StageContext } from '../lookup/stage';

/** Each half of a build is read when it is first needed. Weighing a candidate needs only its bundle. */
export interface OpenBuild {
  readonly bundle: () => GeneratedText | null;
  readonly stage: () => Result<Stage>;
}

interface Entry extends OpenBuild {
  readonly build: Build;
  /** Of the files that it has read. */
  readBytes: number;
  /** Of what it has made of them: decoded text and indexes. */
  madeBytes: number;
}

/** Tells `hold` of the whole text once that is decoded. Peeks keep little. */
function metered(text: GeneratedText, hold: (bytes: number) => void): GeneratedText {
  const whole = lazy(() => {
    const file = text.whole();
    hold(file.heldBytes);
    return file;
  });
  return { ...text, whole };
}

/** Keeps open builds, and drops the least recently used to stay within a memory budget. */
export class BuildCache {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly context: StageContext,
    private readonly budgetBytes: number,
  ) {}

  open(build: Build): OpenBuild {
    const known = this.entries.get(build.id);
    // A build that was fetched anew has the same ID, and must not keep a failed read.
    // One that has filled the budget with what it made starts afresh, with only its files.
    const isUsable = known?.build === build && known.madeBytes <= this.budgetBytes;
    const entry = isUsable ? known : this.createEntry(build);
    this.entries.delete(build.id);
    this.entries.set(build.id, entry);
    return entry;
  }

  clear(): void {
    this.entries.clear();
  }

  /** A build reads its bundle, sources and further maps as it goes, so each is counted as it comes. */
  private createEntry(build: Build): Entry {
    const disk = this.context.files;
    const counted = new Set<string>();
    const files: Files = {
      stat: (path) => disk.stat(path),
      list: (folder) => disk.list(folder),
      readEnds: (path, length) => disk.readEnds(path, length),
      mount: (archive) => disk.mount(archive),
      read: (path) => {
        if (counted.has(path)) return disk.read(path);
        if (entry.readBytes > LIMITS.buildBytes)
          throw tooLarge('What this build has read', LIMITS.buildBytes);
        const bytes = disk.read(path);
        counted.add(path);
        entry.readBytes += bytes.length;
        this.evictFor(entry);
        return bytes;
      },
    };
    const hold = (bytes: number): void => {
      entry.madeBytes += bytes;
      this.evictFor(entry);
    };
    const bundle = lazy(() => {
      const text = readBundle(files, build);
      return text && metered(text, hold);
    });
    const stage = lazy(() =>
      attempt(() => openBuild({ ...this.context, files, hold }, build, bundle)),
    );
    const entry: Entry = { build, bundle, stage, readBytes: 0, madeBytes: 0 };
    return entry;
  }

  private evictFor(kept: Entry): void {
    let total = 0;
    for (const entry of this.entries.values()) total += entry.readBytes + entry.madeBytes;
    for (const [id, entry] of this.entries) {
      if (total <= this.budgetBytes) return;
      if (entry === kept) continue;
      this.entries.delete(id);
      total -= entry.readBytes + entry.madeBytes;
    }
  }
}
