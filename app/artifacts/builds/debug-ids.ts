import { attempt } from '../../base/failure';
import type { Files } from '../../base/ports';
import { memoBy } from '../../base/support/lazy';
import { decodeText } from '../../base/text/encoding';
import { allDebugIdsOfCode, allDebugIdsOfMap } from '../../maps/debug-id';
import { readMapJson } from '../../maps/read-map-json';
import { openMapBytes } from '../lookup/load-map';
import type { Build } from './build';

// Indexing reads only the start and end of a file. These functions read whole files, to find the
// debug IDs that it missed.

const knownIds = memoBy<Build, readonly string[]>();

function idsFrom(indexed: string | null, read: () => string[]): string[] {
  const found = attempt(read);
  return [...new Set([...(indexed ? [indexed] : []), ...(found.ok ? found.value : [])])];
}

/**
 * Every debug ID in a bundle: the one in its comment, and those in snippets that crash services
 * inject.
 */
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
      return allDebugIdsOfMap(readMapJson(openMapBytes(files, map, bundleText)));
    }),
  );
}

/** Whether the build has this debug ID. The cheapest checks come first. */
export function hasDebugId(files: Files, build: Build, debugId: string): boolean {
  if (build.mapDebugId === debugId || build.bundleDebugId === debugId) return true;
  if (debugIdsOfBundle(files, build).includes(debugId)) return true;
  // The map's ID is already known, and any other ID would also be in the bundle.
  if (build.mapDebugId !== null && build.bundlePath !== null) return false;
  return debugIdsOfMap(files, build).includes(debugId);
}
