import { dirname } from 'pathe';
import type { Steps } from '../../base/support/steps';
import type { Build } from '../builds/build';
import { sharedLeadingSegments } from '../builds/names';
import type { OpenBuilds } from '../builds/open-builds';
import { hasVersionsOfSameChunk } from './chunk-versions';
import { isOutputFolder, MODULE_FORMAT_FOLDER } from './folder-names';
import { findLoadedChunks, loadedWith } from './loaded-with';

/** Whether their paths diverge at folders such as `esm` and `cjs`, or `esm` and `dist`. */
function areInDifferentFormats(a: Build, b: Build): boolean {
  const firstDifference = sharedLeadingSegments(a.id, b.id);
  const names = [a, b].map(({ id }) => id.split('/').slice(0, -1)[firstDifference] ?? '');
  const isFormat = (name: string): boolean => MODULE_FORMAT_FOLDER.test(name);
  return names.some(isFormat) && names.every((name) => isFormat(name) || isOutputFolder(name));
}

/**
 * The builds of a release that are used together with `shown`, which comes first. It leaves out the
 * copies in other module formats, and includes the chunks that it shares with other releases in
 * the same folder. Unlike naming a release, this may read every map in that folder.
 */
export function* chunksOfRelease(openBuilds: OpenBuilds, shown: Build): Steps<Build[]> {
  const { builds } = openBuilds.releases.wholeFolderOf(shown);
  const beside = builds.filter(({ id }) => dirname(id) === dirname(shown.id));
  const chunks = (yield* hasVersionsOfSameChunk(openBuilds, beside))
    ? loadedWith(yield* findLoadedChunks(openBuilds, beside), shown)
    : builds.filter((build) => !areInDifferentFormats(shown, build));
  return [shown, ...chunks.filter(({ id }) => id !== shown.id)];
}
