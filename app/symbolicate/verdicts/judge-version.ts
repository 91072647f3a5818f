import type { Build } from '../../artifacts/builds/build';
import type { Sought } from '../choice/candidates';
import { hasDebugId } from '../../artifacts/builds/debug-ids';
import { versionConflict } from '../../artifacts/builds/versions';
import type { Reason } from '../../base/failure';
import type { Workspace } from '../../artifacts/workspace/workspace';

/** The URL or the report names another version than the build's. A matching debug ID outranks both. */
export function doubtOfVersion(workspace: Workspace, sought: Sought, build: Build): Reason | null {
  const conflict = versionConflict(workspace, sought, build);
  if (!conflict || (sought.debugId && hasDebugId(workspace.files, build, sought.debugId)))
    return null;
  const { wanted, found } = conflict;
  const text = `The crash is from version ${wanted}, and ${workspace.nameOf(build)} is from ${found}. Open the build of ${wanted}.`;
  return { code: 'version-mismatch', text };
}
