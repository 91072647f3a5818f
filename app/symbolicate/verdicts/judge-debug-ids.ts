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

function mismatch(text: string): Reason {
  return { code: 'debug-id-mismatch', text };
}

/** Where the report, the bundle and the map do not agree. `wanted` is the report's ID. */
export function doubtOfDebugIds(build: Build, stage: Stage, wanted: string | null): Reason | null {
  const ofMap = idOfMap(build, stage);
  // A map that has the report's own ID is the right one, whatever lies beside it.
  if (ofMap !== null && ofMap === wanted) return null;
  const ofBundle = build.bundleDebugId;
  const allOfBundle = (): readonly string[] => debugIdsOfBundle(stage.context.files, build);
  const name = basename(build.generatedPath);
  if (ofMap && ofBundle && ofMap !== ofBundle && !allOfBundle().includes(ofMap)) {
    return mismatch(
      `${name} has debug ID ${ofBundle}, and its map has ${ofMap}. They come from different builds. Open the map that was built with it.`,
    );
  }
  if (!wanted || wanted === ofBundle) return null;
  const allOfMap = attempt(() => allDebugIdsOfMap(stage.map.json));
  const found = new Set([...allOfBundle(), ...(allOfMap.ok ? allOfMap.value : [])]);
  if (ofMap) found.add(ofMap);
  if (found.size === 0 || found.has(wanted)) return null;
  return mismatch(
    `The report gives debug ID ${wanted}, and this build of ${name} has ${[...found].slice(0, MAX_IDS_NAMED).join(' and ')}. Open the build that crashed.`,
  );
}
