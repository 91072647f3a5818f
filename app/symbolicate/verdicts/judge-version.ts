import type { Build } from '../../artifacts/builds/build';
import { hasDebugId } from '../../artifacts/builds/debug-ids';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { versionConflict } from '../../artifacts/builds/versions';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import type { Reason } from '../../base/failure';

/** The URL or the report names another version than the build's. A matching debug ID outranks both. */
export function doubtOfVersion(
  openBuilds: OpenBuilds,
  sought: WantedFile,
  build: Build,
): Reason | null {
  const conflict = versionConflict(openBuilds, sought, build);
  if (!conflict || (sought.debugId && hasDebugId(openBuilds.files, build, sought.debugId)))
    return null;
  const { wanted, found } = conflict;
  const text = `The crash is from version ${wanted}, and ${openBuilds.nameOf(build)} is from ${found}. Open the build of ${wanted}.`;
  return { code: 'version-mismatch', text };
}
