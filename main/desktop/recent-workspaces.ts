import type { StoredWorkspace } from '../../app/api/stored';
import { entryGone, type History } from '../storage/history';
import type { DesktopHost } from './desktop-host';

type Paths = StoredWorkspace['paths'];

/** Keeps the history of what was open, and opens it again. */
export class RecentWorkspaces {
  /** The entry that this window made last. As more is opened it grows, and leaves no trail. */
  private growing: StoredWorkspace | null = null;
  private switches: Promise<unknown> = Promise.resolve();
  private isSwitching = false;

  constructor(
    private readonly host: DesktopHost,
    private readonly history: History,
  ) {}

  /** The person opened or closed something. */
  noteChange(): void {
    if (this.isSwitching) return;
    const now = this.stamped(this.host.engine.paths);
    const { workspaces, lastWorkspace } = this.history;
    this.history.record(async () => {
      await lastWorkspace.write(now);
      const before = this.growing;
      this.growing = null;
      if (now.paths.length === 0) return;
      const isNew = workspaces.read(workspaces.idOf(now)) === null;
      const isGrown = before?.paths.every(({ path }) => now.paths.some((one) => one.path === path));
      if (before && isGrown) workspaces.remove(workspaces.idOf(before));
      await workspaces.add(now);
      if (isNew) this.growing = now;
    });
  }

  async restoreLast(): Promise<void> {
    const last = this.history.isOn ? this.history.lastWorkspace.read() : null;
    if (last && last.paths.length > 0) await this.switchInTurn(last.paths);
  }

  async reopen(id: string): Promise<void> {
    const workspace = this.history.workspaces.read(id);
    if (!workspace) throw entryGone();
    await this.switchInTurn(workspace.paths);
    await this.history.record(() => this.history.workspaces.add(this.stamped(workspace.paths)));
  }

  private switchInTurn(paths: Paths): Promise<unknown> {
    this.switches = this.switches.then(() => this.switchTo(paths));
    return this.switches;
  }

  /** The entry keeps a path that is missing now, since its disk may come back. */
  private async switchTo(paths: Paths): Promise<void> {
    const { engine } = this.host;
    const leaving = engine.paths.filter(({ path }) => !paths.some((one) => one.path === path));
    this.isSwitching = true;
    this.growing = null;
    let opened = 0;
    for (const { path, role } of paths) {
      const result = await engine.open(path, role);
      if (result.ok) opened++;
      else {
        const text = `A part of the workspace was not reopened. ${result.error.text}`;
        this.host.emit({ type: 'notice', reason: { ...result.error, text } });
      }
    }
    // Where nothing of it is left, what is open stays.
    if (opened > 0) for (const { path } of leaving) await engine.call('close', { path });
    this.isSwitching = false;
    await this.history.record(() => this.history.lastWorkspace.write(this.stamped(engine.paths)));
  }

  private stamped(paths: Paths): StoredWorkspace {
    return { time: new Date().toISOString(), paths };
  }
}
