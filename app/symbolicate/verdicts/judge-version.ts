import type { Build } from '../../artifacts/builds/build';
import { hasDebugId } from '../../artifacts/builds/debug-ids';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { versionConflict } from '../../artifacts/builds/versions';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import type { Reason } from '../../base/failure';

/**
 * A doubt if the URL or the report names another version than the build's, unless the debug IDs
 * match.
 */
export function doubtAboutVersion(
  openBuilds: OpenBuilds,
  wantedFile: WantedFile,
  build: Build,
): Reason | null {
  const conflict = versionConflict(openBuilds, wantedFile, build);
  if (!conflict || (wantedFile.debugId && hasDebugId(openBuilds.files, build, wantedFile.debugId)))
    return null;
  const { wanted, found } = conflict;
  const text = `The crash is from version ${wanted}, and ${openBuilds.nameOf(build)} is from ${found}. Open the build of ${wanted}.`;
  return { code: 'version-mismatch', text };
}
