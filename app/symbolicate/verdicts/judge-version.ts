import type { Build } from '../../artifacts/builds/build';
import { hasDebugId } from '../../artifacts/builds/debug-ids';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { type VersionConflict, versionConflict } from '../../artifacts/builds/versions';
import type { WantedFile } from '../../artifacts/builds/wanted-file';
import type { Reason } from '../../base/failure';
import { memoBy } from '../../base/support/lazy';

/** A log names the same few files in trace after trace. */
const cachedConflicts = memoBy<Build, VersionConflict | null>();

/**
 * A doubt if the URL or the report names another version than the build's, unless the debug IDs
 * match.
 */
export function doubtAboutVersion(
  openBuilds: OpenBuilds,
  wantedFile: WantedFile,
  build: Build,
): Reason | null {
  const key = JSON.stringify([wantedFile.url, wantedFile.release]);
  const conflict = cachedConflicts(build, key, () =>
    versionConflict(openBuilds, wantedFile, build),
  );
  if (!conflict || (wantedFile.debugId && hasDebugId(openBuilds.files, build, wantedFile.debugId)))
    return null;
  const { wanted, found } = conflict;
  const text = `The crash is from version ${wanted}, and ${openBuilds.nameOf(build)} is from ${found}. Open the build of ${wanted}.`;
  return { code: 'version-mismatch', text };
}
