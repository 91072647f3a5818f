import type { StoredWorkspace } from '../../app/api/stored';
import { entryNotFound, type History } from '../storage/history';
import type { DesktopHost } from './desktop-host';

type WorkspacePaths = StoredWorkspace['paths'];

/** Records each set of open paths in the history, and reopens one on request. */
export class RecentWorkspaces {
  /**
   * The history entry that this window added last. When the user opens more paths, the larger set
   * replaces it, so that the history does not list every step.
   */
  private lastAdded: StoredWorkspace | null = null;
  private switchQueue: Promise<unknown> = Promise.resolve();
  private isSwitching = false;

  constructor(
    private readonly host: DesktopHost,
    private readonly history: History,
  ) {}

  /** Call this when the user has opened or closed a path. */
  recordChange(): void {
    if (this.isSwitching) return;
    const current = this.withCurrentTime(this.host.engine.paths);
    const { workspaces, lastWorkspace } = this.history;
    this.history.record(async () => {
      await lastWorkspace.write(current);
      const previous = this.lastAdded;
      this.lastAdded = null;
      if (current.paths.length === 0) return;
      const isNew = workspaces.read(workspaces.idOf(current)) === null;
      const containsPrevious = previous?.paths.every(({ path }) =>
        current.paths.some((other) => other.path === path),
      );
      if (previous && containsPrevious) workspaces.remove(workspaces.idOf(previous));
      await workspaces.add(current);
      if (isNew) this.lastAdded = current;
    });
  }

  async restoreLast(): Promise<void> {
    const last = this.history.isOn ? this.history.lastWorkspace.read() : null;
    if (last && last.paths.length > 0) await this.queueSwitch(last.paths);
  }

  async reopen(id: string): Promise<void> {
    const workspace = this.history.workspaces.read(id);
    if (!workspace) throw entryNotFound();
    await this.queueSwitch(workspace.paths);
    await this.history.record(() =>
      this.history.workspaces.add(this.withCurrentTime(workspace.paths)),
    );
  }

  private queueSwitch(paths: WorkspacePaths): Promise<unknown> {
    this.switchQueue = this.switchQueue.then(() => this.switchTo(paths));
    return this.switchQueue;
  }

  /**
   * Opens these paths and closes the others. A missing path stays in its history entry, since its
   * disk may be mounted again.
   */
  private async switchTo(paths: WorkspacePaths): Promise<void> {
    const { engine } = this.host;
    const toClose = engine.paths.filter(({ path }) => !paths.some((other) => other.path === path));
    this.isSwitching = true;
    this.lastAdded = null;
    let opened = 0;
    for (const { path, role } of paths) {
      const result = await engine.open(path, role);
      if (result.ok) opened++;
      else {
        const text = `A part of the workspace was not reopened. ${result.error.text}`;
        this.host.emit({ type: 'notice', reason: { ...result.error, text } });
      }
    }
    // If none of the paths could be opened, keep the current workspace.
    if (opened > 0) for (const { path } of toClose) await engine.call('close', { path });
    this.isSwitching = false;
    await this.history.record(() =>
      this.history.lastWorkspace.write(this.withCurrentTime(engine.paths)),
    );
  }

  private withCurrentTime(paths: WorkspacePaths): StoredWorkspace {
    return { time: new Date().toISOString(), paths };
  }
}
