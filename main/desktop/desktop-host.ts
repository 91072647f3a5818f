import { type BrowserWindow, nativeTheme, type OpenDialogOptions, shell } from 'electron';
import type { HostEvent, OpenKind, SourceTarget } from '../../app/api/host-api';
import { isLessonFile, lessonEvent } from '../../app/api/lesson-file';
import { type NetworkSettings, OFFLINE } from '../../app/api/network-settings';
import { isVisualiserLink } from '../../app/api/shared-names';
import { FORMATS } from '../../app/api/storage/formats';
import { attemptAsync, Failure, unwrap } from '../../app/base/failure';
import type { Role } from '../engine/local-engine';
import { isProfileAt } from '../files/profile-file';
import { readLesson } from '../files/read-lesson';
import { PersistedState } from '../storage/persisted-state';
import { StoredFile } from '../storage/stored-file';
import { EVENT_CHANNEL } from './channels';
import { ExternalEditor } from './editor/external-editor';
import { EngineClient } from './engine-client';
import { FileDialogs } from './file-dialogs';
import { openLaunchPaths } from './launch-paths';
import { PersistedWindow } from './persisted-window';
import { RecentWorkspaces } from './recent-workspaces';

const DIALOGS: Record<OpenKind, OpenDialogOptions> = {
  files: { title: 'Open a bundle or map', properties: ['openFile', 'multiSelections'] },
  folder: { title: 'Open a folder of builds', properties: ['openDirectory', 'multiSelections'] },
  sources: { title: 'Add a folder of original sources', properties: ['openDirectory'] },
};

/**
 * Connects the window to the engine and to stored state, and opens the files that the user picks.
 */
export class DesktopHost {
  readonly engine: EngineClient;
  readonly persisted: PersistedState;
  readonly recent: RecentWorkspaces;
  readonly editor: ExternalEditor;
  readonly dialogs: FileDialogs;
  readonly persistedWindow: PersistedWindow;
  /** Set by the menu, which updates its list of recent workspaces. */
  onHistoryChange: (() => void) | null = null;
  private readonly storedNetwork: StoredFile<NetworkSettings>;
  /** Events wait here until the page listens, so that files opened at launch are not missed. */
  private backlog: HostEvent[] | null = [];

  constructor(
    readonly window: BrowserWindow,
    launchPaths: string[],
  ) {
    const emit = (event: HostEvent): void => this.emit(event);
    this.persisted = new PersistedState('desktop', launchPaths, emit);
    const { home, history } = this.persisted;
    this.storedNetwork = new StoredFile(home, 'settings/network.json', FORMATS.network);
    this.recent = new RecentWorkspaces(this, history);
    this.engine = new EngineClient(this.storedNetwork.read() ?? OFFLINE, emit, () =>
      this.recent.recordChange(),
    );
    this.editor = new ExternalEditor(home, window, (reason) => emit({ type: 'notice', reason }));
    this.dialogs = new FileDialogs(window, history);
    this.persistedWindow = new PersistedWindow(window, home);
    nativeTheme.themeSource = this.persisted.theme;
    this.persisted.watch();
  }

  async setNetwork(settings: NetworkSettings): Promise<void> {
    await this.persisted.home.enqueue(() => this.storedNetwork.write(settings));
    unwrap(await this.engine.setNetwork(settings));
  }

  /**
   * Asks the engine for the file's path, so that the editor gets only files that the engine may
   * read.
   */
  async openInEditor({ build, source, position }: SourceTarget): Promise<void> {
    await this.editor.open(await this.engine.ask('fileOnDisk', { build, source }), position);
  }

  /** Asks the engine for the URL, so that the browser gets only links that Mapscope made. */
  async openCommitLink(target: SourceTarget): Promise<void> {
    const url = (await this.engine.ask('ownership', target))?.url;
    if (!url?.startsWith('https://'))
      throw new Failure('bad-request', 'No checkout gives a link to that line.');
    await shell.openExternal(url);
  }

  startEvents(): void {
    const backlog = this.backlog ?? [];
    this.backlog = null;
    for (const event of backlog) this.emit(event);
  }

  async open(paths: readonly string[], role: Role): Promise<void> {
    for (const path of paths.filter((each) => !isLessonFile(each))) {
      // A link has no path, so it is not recorded as part of the workspace.
      const opened = await (isVisualiserLink(path)
        ? this.engine.call('openLink', { link: path })
        : this.engine.open(path, role));
      if (!opened.ok) this.emit({ type: 'notice', reason: opened.error });
    }
    // Lessons come last, since opening a build leaves the lesson on screen.
    for (const path of paths.filter(isLessonFile))
      this.emit(lessonEvent(await attemptAsync(() => readLesson(path))));
  }

  async choose(kind: OpenKind): Promise<void> {
    const purpose = kind === 'sources' ? 'sources' : 'builds';
    const paths = await this.dialogs.open({ purpose }, DIALOGS[kind]);
    const areProfiles = await Promise.all(paths.map(isProfileAt));
    const profiles = paths.filter((_, index) => areProfiles[index]);
    const others = paths.filter((_, index) => !areProfiles[index]);
    await this.open(others, kind === 'sources' ? 'sources' : 'artifacts');
    await openLaunchPaths(this, profiles);
  }

  emit(event: HostEvent): void {
    if (event.type === 'history') this.onHistoryChange?.();
    if (this.backlog) this.backlog.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, event);
  }
}
