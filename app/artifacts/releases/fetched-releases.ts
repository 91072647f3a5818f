import { buildFolderOf, readablePath } from '../../base/fetched-paths';
import { groupBy } from '../../base/support/collections';
import { lastPart } from '../../base/text/paths';
import type { Build } from '../builds/build';
import { chunkName, isCommonChunkName } from './chunk-versions';
import { productIn } from './folder-names';
import type { NamedRelease } from './unique-names';

const SHORT_ID_LENGTH = 8;

/** `lib@1.2.0` on a CDN, `shop.example.com@2.4.0` for `/static/2.4.0/`, or else the host alone. */
function nameInUrl({ id }: Build): string {
  const [host = '', ...folders] = readablePath(id).split('/').slice(0, -1);
  const versioned = folders.findLast((folder) => productIn(folder) !== null);
  if (!versioned) return host;
  return productIn(versioned) ? versioned : `${host}@${versioned}`;
}

/** The same in every run: the start of the debug ID, or of the key of the files' content. */
function shortIdOf({ debugId, id }: Build): string {
  return (debugId ?? lastPart(buildFolderOf(id))).slice(0, SHORT_ID_LENGTH);
}

/** Equal for two versions of one chunk. Many chunks of one release can be `index.HASH.js`. */
function chunkKey(build: Build): string {
  const path = readablePath(build.generatedPath);
  return isCommonChunkName(build) ? path : path.replace(/[^/]*$/, () => chunkName(build));
}

/**
 * A server does not say which files go together, so its builds are one release until a chunk
 * arrives in a second version.
 */
export function findFetchedReleases(fetched: readonly Build[]): NamedRelease[] {
  return [...groupBy(fetched, nameInUrl)].flatMap(([name, builds]) => {
    const versions = groupBy(builds, chunkKey);
    const byName = groupBy(builds, (build) =>
      versions.get(chunkKey(build))?.length === 1 ? name : `${name} (${shortIdOf(build)})`,
    );
    return [...byName].map(([name, builds]) => ({ name, path: builds[0].root, builds }));
  });
}
