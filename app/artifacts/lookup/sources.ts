import { Failure } from '../../base/failure';
import { LIMITS } from '../../base/limits';
import type { MapSource } from '../../maps/map-source';
import type { Stage } from './stage';

export interface StageSource {
  readonly stage: Stage;
  readonly source: MapSource;
}

/** The reverse of `Stage.keyOf`. */
export function sourceByKey(first: Stage, key: string): StageSource {
  let found: StageSource | null = null;
  for (const index of key.split('/')) {
    const stage: Stage | null = found ? found.stage.next(found.source).stage : first;
    const source: MapSource | undefined = stage?.map.sources[Number(index)];
    found = stage && source ? { stage, source } : null;
    if (!found) break;
  }
  if (!found) throw new Failure('unknown-source', 'That source is no longer part of this build.');
  return found;
}

/** The sources at the ends of a build's chains. */
export function finalSources(stage: Stage): StageSource[] {
  const { sources } = stage.map;
  return sources.flatMap((source) => {
    const next = sources.length <= LIMITS.followedSources ? stage.next(source).stage : null;
    return next ? finalSources(next) : [{ stage, source }];
  });
}
