import type { Build } from '../../../artifacts/builds/build';
import { withoutHash } from '../../../artifacts/builds/names';
import type { BuildReader } from '../../../artifacts/builds/open-builds';
import { groupBy } from '../../../base/support/collections';
import type { Steps } from '../../../base/support/steps';
import { lastPart } from '../../../base/text/paths';
import type { MapSource } from '../../../maps/map-source';

/** One release may hold both `app.js` and `app.min.js`. */
function chunkName({ generatedPath }: Build): string {
  const name = lastPart(generatedPath);
  return withoutHash(name) + (name.includes('.min.') ? ' minified' : '');
}

function haveSameText(a: MapSource, b: MapSource): boolean {
  return a.hasEmbeddedText && a.embeddedText() === b.embeddedText();
}

/**
 * A name alone proves nothing: one release can have many an `index.js` or `page.js`. But those are
 * made from different sources, and agree on the text of any that they share.
 */
function* namesakesClash(reader: BuildReader, buildsOfSameName: readonly Build[]): Steps<boolean> {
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

/** Whether two of some builds are versions of one chunk, and so belong to different releases. */
export function* hasTwins(reader: BuildReader, builds: readonly Build[]): Steps<boolean> {
  for (const buildsOfSameName of groupBy(builds, chunkName).values()) {
    if (buildsOfSameName.length > 1 && (yield* namesakesClash(reader, buildsOfSameName)))
      return true;
  }
  return false;
}
