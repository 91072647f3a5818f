import { basename } from 'pathe';
import type { Build } from '../../artifacts/builds/build';
import { debugIdsOfBundle } from '../../artifacts/builds/debug-ids';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt, type Reason } from '../../base/failure';
import { allDebugIdsOfMap, debugIdOfMap } from '../../maps/debug-id';

const MAX_IDS_NAMED = 2;

function idOfMap({ mapDebugId }: Build, { map }: Stage): string | null {
  const own = attempt(() => mapDebugId ?? debugIdOfMap(map.json));
  return own.ok ? own.value : null;
}

function mismatch(differs: Reason['differs'], text: string): Reason {
  return { code: 'debug-id-mismatch', text, differs };
}

/**
 * A doubt if the debug IDs of the report, the bundle and the map disagree. `wanted` is the
 * report's.
 */
export function doubtAboutDebugIds(
  build: Build,
  stage: Stage,
  wanted: string | null,
): Reason | null {
  const mapId = idOfMap(build, stage);
  // A map with the report's ID is the right one, whatever ID the bundle has.
  if (mapId !== null && mapId === wanted) return null;
  const bundleId = build.bundleDebugId;
  const allBundleIds = (): readonly string[] => debugIdsOfBundle(stage.context.files, build);
  const name = (): string => basename(build.generatedPath);
  if (mapId && bundleId && mapId !== bundleId && !allBundleIds().includes(mapId)) {
    return mismatch(
      'map',
      `${name()} has debug ID ${bundleId}, and its map has ${mapId}. They come from different builds. Open the map that was built with it.`,
    );
  }
  if (!wanted || wanted === bundleId) return null;
  const allMapIds = attempt(() => allDebugIdsOfMap(stage.map.json));
  const found = new Set([...allBundleIds(), ...(allMapIds.ok ? allMapIds.value : [])]);
  if (mapId) found.add(mapId);
  if (found.size === 0 || found.has(wanted)) return null;
  return mismatch(
    'report',
    `The report gives debug ID ${wanted}, and this build of ${name()} has ${[...found].slice(0, MAX_IDS_NAMED).join(' and ')}. Open the release that crashed.`,
  );
}
