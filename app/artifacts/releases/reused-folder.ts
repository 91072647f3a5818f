import { dirname } from 'pathe';
import { groupBy } from '../../base/support/collections';
import { finish } from '../../base/support/steps';
import { lastPart } from '../../base/text/paths';
import type { Build } from '../builds/build';
import { withoutHash } from '../builds/names';
import type { BuildReader } from '../builds/open-builds';
import { ChunkComparer, sizeOf } from './chunk-comparer';
import { chunkName, isCommonChunkName } from './chunk-versions';
import { findLoadedChunks, loadedWith } from './loaded-with';
import type { Release } from './release';

/** Telling the releases in one folder apart reads all of its bundles, so a larger one stays whole. */
const MAX_FOLDER_BYTES = 8 * 1024 * 1024;
const ENTRY_CHUNK = /^(?:index|main|app|bundle)\b/i;

function hasHashedName({ generatedPath }: Build): boolean {
  const name = lastPart(generatedPath).replace('.min.', '.');
  return withoutHash(name) !== name.toLowerCase();
}

/** The chunks of a folder that are there in several versions, such as two `main.HASH.js`. */
function repeatedChunks(reader: BuildReader, builds: readonly Build[]): Build[] {
  const hashed = builds.filter(hasHashedName);
  const sameNames = [...groupBy(hashed, chunkName).values()].filter(({ length }) => length > 1);
  if (sameNames.length === 0) return [];
  const sizes = new Map(builds.map((build) => [build, sizeOf(reader, build.id)]));
  if ([...sizes.values()].reduce((sum, size) => sum + size) > MAX_FOLDER_BYTES) return [];
  const comparer = new ChunkComparer(reader);
  const versions = sameNames.filter((sameName) => {
    // Two versions of a chunk are about the same size, so the two largest are likely to be a pair.
    const [a, b] = sameName.toSorted((x, y) => (sizes.get(y) ?? 0) - (sizes.get(x) ?? 0));
    return (
      a &&
      b &&
      (comparer.areVersions(a, b) ?? (ENTRY_CHUNK.test(chunkName(a)) && !isCommonChunkName(a)))
    );
  });
  return versions.flat();
}

/** The chunks that load together, by the name of their entry chunk. */
function chunksByEntry(reader: BuildReader, builds: readonly Build[]): Array<[string, Build[]]> {
  const repeated = repeatedChunks(reader, builds).filter(({ id }) => !/\.css(?:\.|$)/.test(id));
  if (repeated.length < 2) return [];
  const loads = finish(findLoadedChunks(reader, builds));
  const entryFirst = (build: Build): number => (ENTRY_CHUNK.test(chunkName(build)) ? 0 : 1);
  const loadCount = (build: Build): number => loads.get(build)?.size ?? 0;
  repeated.sort((a, b) => entryFirst(a) - entryFirst(b) || loadCount(b) - loadCount(a));
  const found: Array<[string, Build[]]> = [];
  const covered = new Set<Build>();
  for (const entry of repeated) {
    if (covered.has(entry)) continue;
    const chunks = loadedWith(loads, entry);
    for (const chunk of chunks) covered.add(chunk);
    found.push([lastPart(entry.generatedPath), chunks]);
  }
  return found.length > 1 ? found : [];
}

/**
 * Divides a release whose folder was not emptied between builds into `shop (main.1a2b.js)` and
 * `shop (main.3c4d.js)`. The chunks that they share, and all others, stay in `shop`.
 */
export function splitReusedFolders(reader: BuildReader, release: Release): Release[] {
  const entries = [...groupBy(release.builds, ({ id }) => dirname(id)).values()].flatMap((builds) =>
    chunksByEntry(reader, builds),
  );
  if (entries.length === 0) return [release];
  const owners = groupBy(
    entries.flatMap(([entry, chunks]) => chunks.map((chunk) => ({ entry, chunk }))),
    ({ chunk }) => chunk,
  );
  const byName = groupBy(release.builds, (build) => {
    const [owner, another] = owners.get(build) ?? [];
    return owner && !another ? `${release.name} (${owner.entry})` : release.name;
  });
  return [...byName].map(([name, builds]) => ({ name, builds }));
}
