import type { ChunkSource, Release } from '../../../api/calls/navigation-calls';
import type { Build } from '../../../artifacts/builds/build';
import type { Catalog } from '../../../artifacts/builds/catalog';
import { finalSources, type StageSource, sourceByKey } from '../../../artifacts/lookup/sources';
import type { Workspace } from '../../../artifacts/workspace/workspace';
import { lazy, remember } from '../../../base/support/lazy';
import { pace, type Steps } from '../../../base/support/steps';
import { localPaths } from '../../../base/text/paths';
import { toSourceRef } from '../../../symbolicate/answer';
import { chunksOfRelease } from './chunks';

/** Each page of a search asks again. Only the last is kept, since each chunk has its own order. */
const latest = new WeakMap<Catalog, { shown: Build; release: Promise<Release> }>();

export function openSource(workspace: Workspace, { build, source }: ChunkSource): StageSource {
  return sourceByKey(workspace.stageById(build), source.key);
}

/** What tells two sources of one name apart: the text, or else where that would be read from. */
function identityOf({ stage, source }: StageSource): string {
  return source.embeddedText() ?? localPaths(source.reference ?? '', stage.mapPath)[0] ?? '';
}

function* listRelease(workspace: Workspace, shown: Build): Steps<Release> {
  const chunks: string[] = [];
  const sources: ChunkSource[] = [];
  const identities = new Map<string, Array<() => string>>();
  let withoutMap = 0;
  for (const chunk of yield* chunksOfRelease(workspace, shown)) {
    const first = workspace.stageOf(chunk);
    if (first.ok) chunks.push(chunk.id);
    else withoutMap++;
    yield;
    for (const { stage, source } of first.ok ? finalSources(first.value) : []) {
      const listed = { build: chunk.id, source: toSourceRef(stage, source) };
      const identity = lazy(() => identityOf(openSource(workspace, listed)));
      const buildsOfSameName = remember(identities, listed.source.displayName, () => []);
      if (!buildsOfSameName.some((other) => other() === identity())) {
        buildsOfSameName.push(identity);
        sources.push(listed);
      }
      yield;
    }
  }
  return { chunks, withoutMap, sources };
}

/** Every source of a build's release, once each. Those of that build come first. */
export function releaseOf(workspace: Workspace, build: string): Promise<Release> {
  const { catalog } = workspace;
  const shown = workspace.buildById(build);
  const known = latest.get(catalog);
  if (known?.shown === shown) return known.release;
  const release = pace(listRelease(workspace, shown), workspace.pause);
  latest.set(catalog, { shown, release });
  return release;
}
