import { attempt } from '../../base/failure';
import type { Files } from '../../base/ports';
import { memoBy } from '../../base/support/lazy';
import { decodeText } from '../../base/text/encoding';
import { allDebugIdsOfCode, allDebugIdsOfMap } from '../../maps/debug-id';
import { readMapJson } from '../../maps/read-map-json';
import { readMapBytes } from '../lookup/load-map';
import type { Build } from './build';

// Indexing sees only the ends of files. These read them whole, so they are for when that is not enough.

const knownIds = memoBy<Build, readonly string[]>();

function idsFrom(indexed: string | null, read: () => string[]): string[] {
  const found = attempt(read);
  return [...new Set([...(indexed ? [indexed] : []), ...(found.ok ? found.value : [])])];
}

/** Every ID in a build's bundle: the comment's, and those of the snippets that crash services add. */
export function debugIdsOfBundle(files: Files, build: Build): readonly string[] {
  const { bundlePath, bundleDebugId } = build;
  return knownIds(build, 'bundle', () =>
    idsFrom(bundleDebugId, () =>
      bundlePath ? allDebugIdsOfCode(decodeText(files.read(bundlePath))) : [],
    ),
  );
}

function debugIdsOfMap(files: Files, build: Build): readonly string[] {
  const { map, mapDebugId } = build;
  return knownIds(build, 'map', () =>
    idsFrom(mapDebugId, () => {
      if (map.kind === 'missing') return [];
      const bundleText = (): string => decodeText(files.read(map.path));
      return allDebugIdsOfMap(readMapJson(readMapBytes(files, map, bundleText)));
    }),
  );
}

/** Whether a report's debug ID is one of a build's. It reads no more than it must. */
export function hasDebugId(files: Files, build: Build, debugId: string): boolean {
  if (build.mapDebugId === debugId || build.bundleDebugId === debugId) return true;
  if (debugIdsOfBundle(files, build).includes(debugId)) return true;
  // A map with a known ID has no other that its bundle lacks.
  if (build.mapDebugId !== null && build.bundlePath !== null) return false;
  return debugIdsOfMap(files, build).includes(debugId);
}
