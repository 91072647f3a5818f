import type { ShareReplies } from '../../api/calls/share-calls';
import { SHARED_FILE_EXTENSION } from '../../api/shared-names';
import { encodeSharedFile, type SharedFile } from '../../api/storage/shared-file';
import type { Stage } from '../../artifacts/lookup/stage';
import { encodeUtf8 } from '../../base/text/encoding';
import {
  checkSharedSize,
  generatedNameOf,
  PortableMaps,
  sourcesOf,
  withPlainMapUrl,
} from './portable-map';

interface LaterStage {
  readonly stage: Stage;
  /** The number of the map that lists this stage's file, and its index in that map's sources. */
  readonly parent: number;
  readonly source: number;
}

function laterStagesOf(first: Stage): LaterStage[] {
  const later: LaterStage[] = [];
  const stages = [first];
  let bytes = 0;
  for (const [parent, from] of stages.entries()) {
    bytes += from.map.json.byteLength;
    checkSharedSize(bytes);
    for (const source of from.map.sources) {
      const { stage } = from.next(source);
      if (!stage) continue;
      stages.push(stage);
      later.push({ stage, parent, source: source.index });
    }
  }
  return later;
}

/** One file that holds a build's bundle, every map of its chain, and their sources. */
export function shareAsFile(
  first: Stage,
  view: Omit<SharedFile, 'build'>,
): ShareReplies['shareAsFile'] {
  const later = laterStagesOf(first);
  const stages = [first, ...later.map(({ stage }) => stage)];
  const maps = new PortableMaps(
    first,
    stages.flatMap((stage) => sourcesOf(stage)),
  );
  const name = generatedNameOf(first);
  const bundle = first.generated();
  const code = bundle && withPlainMapUrl(bundle.text, first);
  checkSharedSize(code?.length ?? 0);
  const map = maps.write(first);
  const chain = later.map(({ stage, parent, source }) => ({
    parent,
    source,
    name: generatedNameOf(stage),
    map: maps.write(stage),
  }));

  const text = encodeSharedFile({ build: { name, code, map, chain }, ...view });
  const bytes = encodeUtf8(text).length;
  checkSharedSize(bytes);
  const warnings = maps.warningsAbout([text]);
  if (code === null) warnings.unshift(`${name} is missing or is not text, so it is left out.`);
  const stem = view.playground ? 'playground' : name.replace(/\.\w+$/, '');
  return {
    fileName: stem + SHARED_FILE_EXTENSION,
    text,
    bytes,
    sources: maps.heldSources,
    warnings,
  };
}
