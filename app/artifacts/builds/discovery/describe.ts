import { dirname, join } from 'pathe';
import { attempt } from '../../../base/failure';
import { fileNameOf } from '../../../base/text/paths';
import { type Build, debugIdsOf } from '../build';
import { generatedPathOf, withoutCompression } from '../file-kinds';
import { locateMap } from '../find-map';
import type { Facts, Inspector } from './inspector';
import type { Listing } from './manifest';

/** What is known while describing the files of one opened path. */
export interface Surroundings {
  readonly root: string;
  readonly inspector: Inspector;
  readonly exists: (path: string) => boolean;
  readonly listings: ReadonlyMap<string, Listing>;
}

/** A map that cannot be read is still listed, and says why when it is used. */
function inspectMap({ inspector, listings }: Surroundings, path: string): Facts {
  const facts = attempt(() => inspector.map(path));
  if (!facts.ok) return { version: facts.error.code, debugId: null, link: null, isBroken: true };
  return { ...facts.value, debugId: listings.get(path)?.debugId ?? facts.value.debugId };
}

export function describeBundle(around: Surroundings, path: string): Build {
  const listing = around.listings.get(path);
  const facts = around.inspector.bundle(path);
  const map = locateMap(around.exists, path, listing?.mapUrl ?? facts.link);
  const mapFacts = map.kind === 'file' ? inspectMap(around, map.path) : null;

  // In a symbol store, only the map knows what the bundle was called.
  const alias = listing?.urlPath ?? (path.endsWith('/source.js') ? mapFacts?.link : null);
  return {
    id: path,
    root: around.root,
    generatedPath: withoutCompression(path),
    aliases: alias ? [alias] : [],
    bundlePath: path,
    map,
    ...debugIdsOf(mapFacts?.debugId ?? null, listing?.debugId ?? facts.debugId),
    isBroken: mapFacts?.isBroken ?? false,
    release: listing?.release,
    version: `${facts.version} ${mapFacts?.version}`,
  };
}

export function describeMap(around: Surroundings, path: string): Build {
  const { debugId, isBroken, link, version } = inspectMap(around, path);
  const { urlPath, release } = around.listings.get(path) ?? {};
  const aliases = [
    urlPath && generatedPathOf(urlPath),
    link && join(dirname(path), fileNameOf(link)),
  ];
  return {
    id: path,
    root: around.root,
    generatedPath: generatedPathOf(path),
    aliases: aliases.flatMap((alias) => alias || []),
    bundlePath: null,
    map: { kind: 'file', path },
    ...debugIdsOf(debugId, null),
    isBroken,
    release,
    version,
  };
}
