import { groupBy } from '../../base/support/collections';
import { getOrCompute } from '../../base/support/lazy';
import type { Steps } from '../../base/support/steps';
import { lastPart } from '../../base/text/paths';
import type { MapSource } from '../../maps/map-source';
import type { Build } from '../builds/build';
import { hasContentHash, withoutHash } from '../builds/names';
import type { BuildReader } from '../builds/open-builds';

const knownNames = new WeakMap<Build, string>();

/**
 * The name without its hash. `app.js` and `app.min.js` stay different, because one release may have
 * both.
 */
export function chunkName(build: Build): string {
  return getOrCompute(knownNames, build, () => {
    const name = lastPart(build.generatedPath);
    return withoutHash(name) + (name.includes('.min.') ? ' minified' : '');
  });
}

/** Bundlers and frameworks give these names to many chunks of one release. */
const COMMON_CHUNK_NAME =
  /^(?:index|chunk|page|layout|route|loading|error|not-found|template|default|styles?|types|utils?)\b/;

export function isCommonChunkName(build: Build): boolean {
  return COMMON_CHUNK_NAME.test(chunkName(build));
}

/** Whether the name is one that a bundler gives to just one chunk, and is not a module's own. */
export function isBundlerName(build: Build): boolean {
  const name = lastPart(build.generatedPath);
  if (/^(?:main|app|bundle)\b|\.min\./i.test(name)) return true;
  return hasContentHash(name) && !isCommonChunkName(build);
}

function haveSameText(a: MapSource, b: MapSource): boolean {
  return a.hasEmbeddedText && a.embeddedText() === b.embeddedText();
}

/**
 * One release can have many chunks called `index.js` or `page.js`. Chunks of the same name are
 * versions of one chunk only if they list the same sources, or have different text for the same
 * source.
 */
function* areDifferentVersions(
  reader: BuildReader,
  buildsOfSameName: readonly Build[],
): Steps<boolean> {
  const lists = new Set<string>();
  const seen = new Map<string, MapSource>();
  for (const build of buildsOfSameName) {
    const stage = reader.stageOf(build);
    yield;
    const sources = stage.ok ? stage.value.map.sources : [];
    if (sources.length === 0) continue;
    const names = sources.map(({ displayName }) => displayName);
    const list = names.sort().join('\n');
    if (lists.has(list)) return true;
    lists.add(list);

    const own = sources.filter(({ isLibrary }) => !isLibrary);
    for (const source of own) {
      const earlier = seen.get(source.displayName);
      if (earlier && !haveSameText(earlier, source)) return true;
      yield;
    }
    for (const source of own) seen.set(source.displayName, source);
  }
  return false;
}

/** Whether any two of the builds are versions of one chunk, and so are from different releases. */
export function* hasVersionsOfSameChunk(
  reader: BuildReader,
  builds: readonly Build[],
): Steps<boolean> {
  for (const buildsOfSameName of groupBy(builds, chunkName).values()) {
    if (buildsOfSameName.length > 1 && (yield* areDifferentVersions(reader, buildsOfSameName)))
      return true;
  }
  return false;
}
