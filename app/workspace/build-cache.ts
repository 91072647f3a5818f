import type { Build } from '../builds/build';
import { attempt, type Result } from '../failure';
import { openBuild } from '../lookup/open-build';
import type { Stage, StageContext } from '../lookup/stage';
import type { Files } from '../ports';

interface Entry {
  stage: Result<Stage> | null;
  bytes: number;
}

/** Keeps open builds, and drops the least recently used to stay within a memory budget. */
export class BuildCache {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly context: StageContext,
    private readonly budgetBytes: number,
  ) {}

  open(build: Build): Result<Stage> {
    const entry = this.entries.get(build.id) ?? { stage: null, bytes: 0 };
    this.entries.delete(build.id);
    this.entries.set(build.id, entry);
    entry.stage ??= attempt(() =>
      openBuild({ ...this.context, files: this.chargedTo(entry) }, build),
    );
    return entry.stage;
  }

  clear(): void {
    this.entries.clear();
  }

  /** A build reads its bundle, sources and further maps as it goes, so each read is counted. */
  private chargedTo(entry: Entry): Files {
    const { files } = this.context;
    return {
      stat: (path) => files.stat(path),
      list: (folder) => files.list(folder),
      readEnd: (path, end, length) => files.readEnd(path, end, length),
      read: (path) => {
        const bytes = files.read(path);
        entry.bytes += bytes.length;
        this.evictFor(entry);
        return bytes;
      },
    };
  }

  private evictFor(kept: Entry): void {
    let total = 0;
    for (const entry of this.entries.values()) total += entry.bytes;
    for (const [id, entry] of this.entries) {
      if (total <= this.budgetBytes) return;
      if (entry === kept) continue;
      this.entries.delete(id);
      total -= entry.bytes;
    }
  }
}
