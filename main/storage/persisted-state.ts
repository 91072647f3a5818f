import { watch } from 'node:fs';
import type { HostEvent } from '../../app/api/host-api';
import type { Restored } from '../../app/api/persistence-api';
import { FORMATS } from '../../app/api/storage/formats';
import type { Draft, Layout, LearnProgress } from '../../app/api/stored';
import { attempt } from '../../app/base/failure';
import { HISTORY_FOLDERS, History, type HostName } from './history';
import { Home, homeFolder } from './home';
import { StoredFile } from './stored-file';

/** However fast reports come, a window hears of them no more often than this. */
const ANNOUNCE_MILLISECONDS = 150;

/** A host's memory of work. */
export class PersistedState {
  readonly home: Home;
  readonly history: History;
  private readonly layout: StoredFile<Layout>;
  private readonly learn: StoredFile<LearnProgress>;
  private announcing: NodeJS.Timeout | null = null;

  constructor(
    host: HostName,
    private readonly launchPaths: string[],
    private readonly emit: (event: HostEvent) => void,
    folder = homeFolder(),
  ) {
    this.home = new Home(folder, (reason) => emit({ type: 'notice', reason }));
    this.history = new History(this.home, host, () => this.announce());
    this.layout = new StoredFile(this.home, 'layout.json', FORMATS.layout);
    this.learn = new StoredFile(this.home, 'learn.json', FORMATS.learn);
  }

  /** Also announces what other processes add. Where a folder cannot be watched, only that is lost. */
  watch(): void {
    for (const folder of ['settings', ...HISTORY_FOLDERS]) {
      attempt(() => {
        this.home.makeFolder(folder);
        const watcher = watch(this.home.pathOf(folder), () => this.announce());
        watcher.on('error', () => watcher.close()).unref();
      });
    }
  }

  restore(): Promise<Restored> {
    return this.home.inTurn(() => ({
      layout: this.layout.read(),
      learn: this.learn.read(),
      draft: this.draftToResume(),
    }));
  }

  keepLayout(layout: Layout): Promise<void> {
    return this.home.inTurn(() => this.layout.write(layout));
  }

  keepLearn(progress: LearnProgress): Promise<void> {
    return this.home.inTurn(() => this.learn.write(progress));
  }

  keepDraft(draft: Draft): Promise<void> {
    return this.history.keepDraft(draft, this.launchPaths);
  }

  /** Settles once all that was asked for is on disk. */
  flush(): Promise<void> {
    return this.home.inTurn(() => undefined);
  }

  /** Whoever names other files wants to see those, and finds the last crash in the history. */
  private draftToResume(): Draft | null {
    const stored = this.history.isOn ? this.history.draft.read() : null;
    if (!stored) return null;
    const { launchPaths, ...draft } = stored;
    const isSameWork =
      this.launchPaths.length === 0 || this.launchPaths.join('\0') === launchPaths.join('\0');
    return isSameWork || !draft.isAnswered ? draft : null;
  }

  private announce(): void {
    this.announcing ??= setTimeout(() => {
      this.announcing = null;
      this.emit({ type: 'history' });
    }, ANNOUNCE_MILLISECONDS).unref();
  }
}
