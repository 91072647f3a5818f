import { type BrowserWindow, dialog, type OpenDialogOptions } from 'electron';
import type { HostEvent, OpenKind } from '../../app/api/host-api';
import type { Role } from '../engine/local-engine';
import { EVENT_CHANNEL } from './channels';
import { EngineClient } from './engine-client';

const DIALOGS: Record<OpenKind, OpenDialogOptions> = {
  files: { title: 'Open a bundle or map', properties: ['openFile', 'multiSelections'] },
  folder: { title: 'Open a folder of builds', properties: ['openDirectory', 'multiSelections'] },
  sources: { title: 'Add a folder of original sources', properties: ['openDirectory'] },
};

/** Joins the window to the engine, and opens what the person picks. */
export class DesktopHost {
  readonly engine = new EngineClient((event) => this.emit(event));
  /** Events wait here until the page listens, so that files opened at launch are not missed. */
  private backlog: HostEvent[] | null = [];

  constructor(readonly window: BrowserWindow) {}

  startEvents(): void {
    const backlog = this.backlog ?? [];
    this.backlog = null;
    for (const event of backlog) this.emit(event);
  }

  async open(paths: readonly string[], role: Role): Promise<void> {
    for (const path of paths) {
      const opened = await this.engine.open(path, role);
      if (!opened.ok) this.emit({ type: 'notice', reason: opened.error });
    }
  }

  async choose(kind: OpenKind): Promise<void> {
    const { filePaths } = await dialog.showOpenDialog(this.window, DIALOGS[kind]);
    await this.open(filePaths, kind === 'sources' ? 'sources' : 'artifacts');
  }

  emit(event: HostEvent): void {
    if (this.backlog) this.backlog.push(event);
    else if (!this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, event);
  }
}
