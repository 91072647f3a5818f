import { create } from 'zustand';
import type { OpenKind } from '../../../app/api/host-api';
import type { WorkspaceView } from '../../../app/api/views';
import type { Result } from '../../../app/base/failure';
import { host } from '../../host';
import { orNotify } from '../notice-store';

/** The open builds and source folders. */
interface WorkspaceState {
  readonly workspace: WorkspaceView;
  /** Incremented whenever the open files change. */
  readonly workspaceRevision: number;
  /** How many drops and file dialogs are still being processed. */
  readonly openingCount: number;
}

export const useWorkspaceStore = create<WorkspaceState>(() => ({
  workspace: { opened: [], sourceFolders: [] },
  workspaceRevision: 0,
  openingCount: 0,
}));

/** Shows "Opening…" in the status bar until `work` is done, and a notice if it fails. */
export async function whileOpening<T>(work: Promise<Result<T>>): Promise<T | undefined> {
  useWorkspaceStore.setState(({ openingCount }) => ({ openingCount: openingCount + 1 }));
  const result = await work;
  useWorkspaceStore.setState(({ openingCount }) => ({ openingCount: openingCount - 1 }));
  return orNotify(result);
}

export async function choosePaths(kind: OpenKind): Promise<void> {
  await whileOpening(host.choose(kind));
}

export async function closePath(path: string): Promise<void> {
  orNotify(await host.call('close', { path }));
}
