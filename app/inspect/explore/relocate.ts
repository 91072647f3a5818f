import { basename, dirname } from 'pathe';
import type { Request } from '../../api/engine-api';
import { splitStageId } from '../../api/stage-id';
import type { Link } from '../../api/views';
import type { Build } from '../../artifacts/builds/build';
import { withoutHash } from '../../artifacts/builds/names';
import type { OpenBuilds, StageFinder } from '../../artifacts/builds/open-builds';
import { finalSources } from '../../artifacts/lookup/sources';
import { attempt } from '../../base/failure';
import { linkFromGenerated, linkFromOriginal } from './links';

/**
 * The build itself if it is still open. Otherwise, builds in its folder whose name differs only by
 * content hash.
 */
function successorsOf(openBuilds: OpenBuilds & StageFinder, build: string): string[] {
  if (attempt(() => openBuilds.buildById(build)).ok) return [build];
  const [gone = ''] = splitStageId(build);
  const isSuccessor = ({ id }: Build): boolean =>
    dirname(id) === dirname(gone) && withoutHash(basename(id)) === withoutHash(basename(gone));
  return openBuilds.catalog.builds.filter(isSuccessor).map(({ id }) => id);
}

/**
 * Finds a selection again after a rebuild. It follows the position in the source, because any edit
 * moves all the generated code after it.
 */
export function relocate(
  openBuilds: OpenBuilds & StageFinder,
  { build: before, original, generated }: Request<'relocate'>,
): { build: string; link: Link } | null {
  const stages = successorsOf(openBuilds, before).flatMap((build) => {
    const stage = attempt(() => openBuilds.stageById(build));
    return stage.ok ? [{ build, first: stage.value }] : [];
  });
  for (const { build, first } of stages) {
    const same = generated && linkFromGenerated(first, generated);
    const isUnmoved =
      same?.original?.source.name === original?.name &&
      same?.original?.position.line === original?.position.line &&
      same?.original?.position.column === original?.position.column;
    if (same && isUnmoved) return { build, link: same };
    const target =
      original && finalSources(first).find(({ source }) => source.name === original.name);
    if (target) return { build, link: linkFromOriginal(first, target, original.position) };
  }
  const [only] = stages;
  return only && generated
    ? { build: only.build, link: linkFromGenerated(only.first, generated) }
    : null;
}
