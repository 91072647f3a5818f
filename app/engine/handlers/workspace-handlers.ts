import type { WorkspaceReplies } from '../../api/calls/workspace-calls';
import { fileOnDisk } from '../../artifacts/lookup/file-on-disk';
import { sourceByKey } from '../../artifacts/lookup/sources';
import { findByDebugId, viewOf } from '../../artifacts/workspace/view';
import type { Handlers } from './handlers';

export const WORKSPACE_HANDLERS: Handlers<keyof WorkspaceReplies> = {
  workspace: viewOf,
  close: (workspace, { path }) => {
    workspace.close(path);
    return viewOf(workspace);
  },
  listReleases: ({ releases }) =>
    releases.list().map(({ name, builds }) => ({ name, builds: builds.map(({ id }) => id) })),
  releaseName: (workspace, { build }) => workspace.releaseOf(workspace.buildById(build)).name,
  findByDebugId: (workspace, { text }) => findByDebugId(workspace, text),
  fileOnDisk(workspace, { build, source: key }) {
    const { stage, source } = sourceByKey(workspace.stageById(build), key);
    return fileOnDisk(stage, source);
  },
};
