import { watch } from 'node:fs';
import type { HostEvent } from '../../app/api/host-api';
import type { RestoredState } from '../../app/api/persistence-api';
import { FORMATS } from '../../app/api/storage/formats';
import type { LearnProgress, ReportDraft, Theme, WindowLayout } from '../../app/api/stored';
import { attempt } from '../../app/base/failure';
import { HISTORY_FOLDERS, History, type HostName } from './history';
import { Home, homeFolder } from './home';
import { KnownBugs } from './known-bugs';
import { SavedLessons } from './saved-lessons';
import { StoredFile } from './stored-file';

/** The window is told of changes to the history at most once in this time. */
const HISTORY_EVENT_MILLISECONDS = 150;

/**
 * What the desktop app or the server saves between launches: history, layout and lesson progress.
 */
export class PersistedState {
  readonly home: Home;
  readonly history: History;
  readonly knownBugs: KnownBugs;
  readonly lessons: SavedLessons;
  private readonly themeSetting: StoredFile<{ theme: Theme }>;
  private readonly layout: StoredFile<WindowLayout>;
  private readonly learn: StoredFile<LearnProgress>;
  private historyEventTimer: NodeJS.Timeout | null = null;

  constructor(
    host: HostName,
    private readonly launchPaths: string[],
    private readonly emit: (event: HostEvent) => void,
    folder = homeFolder(),
  ) {
    this.home = new Home(folder, (reason) => emit({ type: 'notice', reason }));
    this.history = new History(this.home, host, () => this.scheduleHistoryEvent());
    this.knownBugs = new KnownBugs(this.home, () => this.scheduleHistoryEvent());
    this.layout = new StoredFile(this.home, 'layout.json', FORMATS.layout);
    this.learn = new StoredFile(this.home, 'learn.json', FORMATS.learn);
    this.lessons = new SavedLessons(this.home);
    this.themeSetting = new StoredFile(this.home, 'settings/theme.json', FORMATS.theme);
  }

  get theme(): Theme {
    return this.themeSetting.read()?.theme ?? 'system';
  }

  /** Watches for changes made by other processes. A folder that cannot be watched is skipped. */
  watch(): void {
    this.knownBugs.watch();
    for (const folder of ['settings', ...HISTORY_FOLDERS]) {
      attempt(() => {
        this.home.makeFolder(folder);
        const watcher = watch(this.home.pathOf(folder), () => this.scheduleHistoryEvent());
        watcher.on('error', () => watcher.close()).unref();
      });
    }
  }

  restore(): Promise<RestoredState> {
    return this.home.enqueue(() => ({
      layout: this.layout.read(),
      learn: this.learn.read(),
      draft: this.draftToResume(),
      theme: this.theme,
    }));
  }

  keepLayout(layout: WindowLayout): Promise<void> {
    return this.home.enqueue(() => this.layout.write(layout));
  }

  keepLearn(progress: LearnProgress): Promise<void> {
    return this.home.enqueue(() => this.learn.write(progress));
  }

  keepTheme(theme: Theme): Promise<void> {
    return this.home.enqueue(() => this.themeSetting.write({ theme }));
  }

  keepDraft(draft: ReportDraft): Promise<void> {
    return this.history.keepDraft(draft, this.launchPaths);
  }

  /** Resolves once all queued writes have finished. */
  flush(): Promise<void> {
    return this.home.enqueue(() => undefined);
  }

  /**
   * The draft to restore. If Mapscope was launched with different paths, an already symbolicated
   * draft is left out: the user wants to see those files, and the report is still in the history.
   */
  private draftToResume(): ReportDraft | null {
    const stored = this.history.isOn ? this.history.draft.read() : null;
    if (!stored) return null;
    const { launchPaths, ...draft } = stored;
    const hasSamePaths =
      this.launchPaths.length === 0 || this.launchPaths.join('\0') === launchPaths.join('\0');
    return hasSamePaths || !draft.isAnswered ? draft : null;
  }

  private scheduleHistoryEvent(): void {
    this.historyEventTimer ??= setTimeout(() => {
      this.historyEventTimer = null;
      this.emit({ type: 'history' });
    }, HISTORY_EVENT_MILLISECONDS).unref();
  }
}
