import * as v from 'valibot';
import type { ReleaseSummary } from '../release';
import type { WorkspaceView } from '../views';
import { build } from './arguments';

export interface FileOnDisk {
  readonly path: string;
  /** The file still has the text that the build was made from. */
  readonly isAsBuilt: boolean;
}

export const WORKSPACE_REQUESTS = {
  workspace: v.object({}),
  /** Also cancels the opening of that path. */
  close: v.object({ path: v.string() }),
  listReleases: v.object({}),
  /** Also for a page or an installed package, which `listReleases` leaves out. */
  releaseName: v.object({ build }),
  findByDebugId: v.object({ text: v.string() }),
  fileOnDisk: v.object({ build, source: v.string() }),
};

export interface WorkspaceReplies {
  workspace: WorkspaceView;
  close: WorkspaceView;
  listReleases: readonly ReleaseSummary[];
  releaseName: string;
  findByDebugId: readonly string[] | null;
  fileOnDisk: FileOnDisk;
}
