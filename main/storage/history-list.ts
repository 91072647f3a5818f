import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import type { Format } from '../../app/api/storage/format';
import type { Home } from './home';

/** An entry's file is named after this many hex digits of the hash of its key. */
const HASH_LENGTH = 32;
const ENTRY_FILE = new RegExp(`^[\\da-f]{${HASH_LENGTH}}\\.json$`);
const TEMPORARY_FILE = /\.json\.tmp-\w+$/;
/** A temporary file this old was left by a process that died, and is deleted. */
const ABANDONED_MILLISECONDS = 3_600_000;

interface HistoryListOptions<Data, Summary> {
  readonly folder: string;
  readonly format: Format<Data>;
  readonly maxEntries: number;
  /** Entries with the same key are one entry. */
  readonly keyOf: (data: Data) => string;
  readonly toSummary: (data: Data, id: string) => Summary;
}

export function newestFirst<Item extends { time: string }>(entries: readonly Item[]): Item[] {
  return [...entries].sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
}

/** A bounded list with a file for each entry, so that two processes can add to it at once. */
export class HistoryList<Data, Summary extends { id: string; time: string }> {
  /** Summaries by ID, reused while a file is unchanged, since reading a large report is slow. */
  private summaries = new Map<string, { fileVersion: string; summary: Summary }>();

  constructor(
    private readonly home: Home,
    readonly options: HistoryListOptions<Data, Summary>,
  ) {}

  idOf(data: Data): string {
    return this.idOfKey(this.options.keyOf(data));
  }

  idOfKey(key: string): string {
    const hash = createHash('sha256').update(key).digest('hex');
    return `${this.options.folder}/${hash.slice(0, HASH_LENGTH)}.json`;
  }

  list(): Summary[] {
    const previous = this.summaries;
    this.summaries = new Map();
    for (const id of this.ids()) {
      const stats = statSync(this.home.pathOf(id), { throwIfNoEntry: false });
      const fileVersion = `${stats?.ino}:${stats?.mtimeMs}:${stats?.size}`;
      const cached = previous.get(id);
      const summary = cached?.fileVersion === fileVersion ? cached.summary : this.summaryOf(id);
      if (summary) this.summaries.set(id, { fileVersion, summary });
    }
    return newestFirst([...this.summaries.values()].map(({ summary }) => summary));
  }

  /** An ID may come from the page, so it is used as a path only if it names a file in this list. */
  read(id: string): Data | null {
    return this.ids().includes(id) ? this.home.read(id, this.options.format) : null;
  }

  remove(id: string): void {
    if (this.ids().includes(id)) this.home.remove(id);
  }

  async add(data: Data): Promise<void> {
    await this.home.write(this.idOf(data), this.options.format, data);
    for (const { id } of this.list().slice(this.options.maxEntries)) this.home.remove(id);
    for (const name of this.namesMatching(TEMPORARY_FILE)) {
      const stats = statSync(this.home.pathOf(name), { throwIfNoEntry: false });
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_MILLISECONDS) this.home.remove(name);
    }
  }

  private summaryOf(id: string): Summary | null {
    const data = this.home.read(id, this.options.format);
    return data && this.options.toSummary(data, id);
  }

  private ids(): string[] {
    return this.namesMatching(ENTRY_FILE);
  }

  private namesMatching(pattern: RegExp): string[] {
    const { folder } = this.options;
    const names = this.home.list(folder).filter((name) => pattern.test(name));
    return names.map((name) => `${folder}/${name}`);
  }
}
