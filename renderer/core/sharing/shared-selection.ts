import { splitStageId, stageId } from '../../../app/api/stage-id';
import type { SharedSelection } from '../../../app/api/storage/shared-file';
import type { Link } from '../../../app/api/views';
import { comparePositions } from '../../../app/base/position';
import { linkAt } from '../selection/links';
import { selectGenerated, selectOriginal, startSelecting } from '../selection/select';
import { generatedPositionOf } from '../selection/select-answer';
import type { LinkSelection } from '../selection/selection-store';

export function toSharedSelection({ build, link }: LinkSelection): SharedSelection {
  const { original } = link;
  return {
    stage: splitStageId(build).slice(1),
    generated: generatedPositionOf(link) ?? null,
    original: original && { source: original.source.key, position: original.position },
  };
}

function leadsTo({ original: found }: Link, original: SharedSelection['original']): boolean {
  if (!original) return true;
  return (
    found?.source.key === original.source &&
    comparePositions(found.position, original.position) === 0
  );
}

/**
 * Selects a saved mapping. Its original position wins if the two disagree, as they do where another
 * version of the playground's compiler moved the code. Returns false if the build has neither.
 */
export async function selectShared(first: string, saved: SharedSelection): Promise<boolean> {
  const request = startSelecting();
  const { generated, original } = saved;
  const build = saved.stage.reduce(stageId, first);
  const [fromGenerated, fromOriginal] = await Promise.all([
    generated && linkAt({ build, source: null }, generated),
    original && linkAt({ build, source: original.source }, original.position),
  ]);
  if (!request.isCurrent()) return true;
  if (generated && fromGenerated?.ok && leadsTo(fromGenerated.value, original))
    await selectGenerated(build, generated);
  else if (original && fromOriginal?.ok)
    await selectOriginal(build, original.source, original.position);
  else return false;
  return true;
}
