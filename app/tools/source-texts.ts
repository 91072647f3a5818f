import type { Stage } from '../artifacts/lookup/stage';
import { plural } from '../base/wording/quantities';
import { copyMap } from './copy-map';
import { plainMaps } from './map-json';
import type { Losses } from './outcome';
import type { MapResult } from './reshape';
import { rewriteOne } from './rewrite/rewrite';

/** Embeds sources from disk. A file that seems to have changed since the build is left out. */
export function embedSources(stage: Stage, outputPath: string, losses: Losses): MapResult {
  const { json, sources } = copyMap(stage, outputPath, losses);
  let added = 0;
  const texts = sources.map(({ source }) => {
    if (source.hasEmbeddedText) return source.embeddedText();
    const file = stage.original(source);
    if (file.ok) added++;
    else losses.add(file.error.code, file.error.text);
    return file.ok ? file.value.text : null;
  });
  const embedded = texts.filter((text) => text !== null).length;
  for (const map of plainMaps(json)) map.sourcesContent = texts.splice(0, map.sources?.length ?? 0);
  const summary = `Embedded ${plural(added, 'source')}. The map now holds ${embedded} of ${sources.length}.`;
  return { json, summary };
}

/**
 * Whether a chain may depend on an embedded source's `sourceMappingURL`, which stripping would
 * remove.
 */
function chainNeedsSourceText(stage: Stage): boolean {
  return stage.map.sources.some((source) => {
    const next = source.hasEmbeddedText ? stage.next(source).stage : null;
    return next !== null && next.mapPath !== `${next.generatedPath}.map`;
  });
}

export function stripSources(stage: Stage, outputPath: string, losses: Losses): MapResult {
  const flattens = chainNeedsSourceText(stage);
  if (flattens) {
    const text = 'An embedded source linked to the next map of a chain, so the chain is flattened.';
    losses.add('rewritten', text);
  }
  const { json } = flattens
    ? rewriteOne(stage, true, outputPath, losses)
    : copyMap(stage, outputPath, losses);
  let removed = 0;
  for (const map of new Set([json, ...plainMaps(json)])) {
    if (Array.isArray(map.sourcesContent))
      removed += map.sourcesContent.filter((text) => text !== null).length;
    map.sourcesContent = undefined;
  }
  return { json, summary: `Removed the text of ${plural(removed, 'source')}.` };
}
