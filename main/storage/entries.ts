import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { Format } from '../../app/api/storage/format';
import type { Home } from './home';

const ENTRY_FILE = /^[\da-f]{32}\.json$/;
const HALF_WRITTEN = /\.json\.tmp-\w+$/;
/** By then its writer was surely killed. */
const ABANDONED_MILLISECONDS = 3_600_000;

interface Kind<Data, Summary> {
  readonly folder: string;
  readonly format: Format<Data>;
  readonly most: number;
  /** Entries with the same key are one entry. */
  readonly keyOf: (data: Data) => string;
  readonly summarise: (data: Data, id: string) => Summary;
}

export function newestFirst<Entry extends { time: string }>(entries: readonly Entry[]): Entry[] {
  return [...entries].sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
}

/** A bounded list with a file for each entry, so that two processes can add to it at once. */
export class Entries<Data, Summary extends { id: string; time: string }> {
  /** By ID. A list is asked for often, and a report may be large. */
  private known = new Map<string, { stamp: string; summary: Summary }>();

  constructor(
    private readonly home: Home,
    readonly kind: Kind<Data, Summary>,
  ) {}

  idOf(data: Data): string {
    const hash = createHash('sha256').update(this.kind.keyOf(data)).digest('hex');
    return `${this.kind.folder}/${hash.slice(0, 32)}.json`;
  }

  list(): Summary[] {
    const before = this.known;
    this.known = new Map();
    for (const id of this.ids()) {
      const stats = statSync(this.home.pathOf(id), { throwIfNoEntry: false });
      const stamp = `${stats?.ino}:${stats?.mtimeMs}:${stats?.size}`;
      const known = before.get(id);
      const summary = known?.stamp === stamp ? known.summary : this.summaryOf(id);
      if (summary) this.known.set(id, { stamp, summary });
    }
    return newestFirst([...this.known.values()].map(({ summary }) => summary));
  }

  /** An ID may come from a page, so only one that is in the folder is used as a path. */
  read(id: string): Data | null {
    return this.ids().includes(id) ? this.home.read(id, this.kind.format) : null;
  }

  remove(id: string): void {
    if (this.ids().includes(id)) this.home.remove(id);
  }

  async add(data: Data): Promise<void> {
    await this.home.write(this.idOf(data), this.kind.format, data);
    for (const { id } of this.list().slice(this.kind.most)) this.home.remove(id);
    for (const name of this.namesLike(HALF_WRITTEN)) {
      const stats = statSync(this.home.pathOf(name), { throwIfNoEntry: false });
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_MILLISECONDS) this.home.remove(name);
    }
  }

  private summaryOf(id: string): Summary | null {
    const data = this.home.read(id, this.kind.format);
    return data && this.kind.summarise(data, id);
  }

  private ids(): string[] {
    return this.namesLike(ENTRY_FILE);
  }

  private namesLike(pattern: RegExp): string[] {
    const { folder } = this.kind;
    const names = this.home.list(folder).filter((name) => pattern.test(name));
    return names.map((name) => `${folder}/${name}`);
  }
}
