import type { ChunkSource, Release } from '../../api/calls/navigation-calls';
import type { Build } from '../../artifacts/builds/build';
import type { Catalog } from '../../artifacts/builds/catalog';
import type { OpenBuilds, StageFinder } from '../../artifacts/builds/open-builds';
import { finalSources, type StageSource, sourceByKey } from '../../artifacts/lookup/sources';
import { chunksOfRelease } from '../../artifacts/releases/chunks';
import type { Ports } from '../../base/ports';
import { getOrCompute, lazy } from '../../base/support/lazy';
import { runWithPauses, type Steps } from '../../base/support/steps';
import { localPaths } from '../../base/text/paths';
import { toSourceRef } from '../../symbolicate/answer';

/** What a search needs: the open builds, and a way to let other calls run during long work. */
export interface SearchContext extends OpenBuilds, StageFinder, Pick<Ports, 'pause'> {}

/**
 * Every page of a search needs the release again. Only the latest is cached, because its order
 * depends on the build that is shown.
 */
const latestReleases = new WeakMap<Catalog, { shown: Build; release: Promise<Release> }>();

export function openSource(stages: StageFinder, { build, source }: ChunkSource): StageSource {
  return sourceByKey(stages.stageById(build), source.key);
}

/** Distinguishes sources of the same name: the embedded text, or else the path on disk. */
function identityOf({ stage, source }: StageSource): string {
  return source.embeddedText() ?? localPaths(source.reference ?? '', stage.mapPath)[0] ?? '';
}

function* listRelease(context: SearchContext, shown: Build): Steps<Release> {
  const chunks: string[] = [];
  const sources: ChunkSource[] = [];
  const identities = new Map<string, Array<() => string>>();
  let withoutMap = 0;
  for (const chunk of yield* chunksOfRelease(context, shown)) {
    const first = context.stageOf(chunk);
    if (first.ok) chunks.push(chunk.id);
    else withoutMap++;
    yield;
    for (const { stage, source } of first.ok ? finalSources(first.value) : []) {
      const listed = { build: chunk.id, source: toSourceRef(stage, source) };
      const identity = lazy(() => identityOf(openSource(context, listed)));
      const sameName = getOrCompute(identities, listed.source.displayName, () => []);
      if (!sameName.some((other) => other() === identity())) {
        sameName.push(identity);
        sources.push(listed);
      }
      yield;
    }
  }
  return { chunks, withoutMap, sources };
}

/** Every source of a build's release, once each. Those of that build come first. */
export function sourcesOfRelease(context: SearchContext, build: string): Promise<Release> {
  const { catalog } = context;
  const shown = context.buildById(build);
  const known = latestReleases.get(catalog);
  if (known?.shown === shown) return known.release;
  const release = runWithPauses(listRelease(context, shown), context.pause);
  latestReleases.set(catalog, { shown, release });
  return release;
}
