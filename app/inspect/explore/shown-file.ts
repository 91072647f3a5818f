import { basename } from 'pathe';
import type { BuildReader, StageFinder } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt, Failure, unwrap } from '../../base/failure';
import { getOrCompute } from '../../base/support/lazy';
import type { TextFile } from '../../base/text/text-file';
import { isWasm } from '../../maps/wasm';

/** The content of the file in one editor. */
export type ShownFile = { readonly name: string } & (
  | { readonly text: TextFile }
  | { readonly bytes: Uint8Array }
);

const modules = new WeakMap<Stage, Uint8Array | null>();

export function wasmModuleOf(stage: Stage): Uint8Array | null {
  if (stage.addressing !== 'bytes') return null;
  return getOrCompute(modules, stage, () => {
    const bytes = attempt(() => stage.context.files.read(stage.generatedPath));
    return bytes.ok && isWasm(bytes.value) ? bytes.value : null;
  });
}

/** Null for a build that has no usable map. */
export function usableStage(stages: StageFinder & BuildReader, build: string): Stage | null {
  return stages.stageOf(stages.buildById(build)).ok ? stages.stageById(build) : null;
}

function bundleWithoutMap(stages: StageFinder & BuildReader, id: string): ShownFile | null {
  const build = stages.buildById(id);
  const bundle = usableStage(stages, id) ? null : stages.bundleOf(build);
  return bundle && { name: basename(build.generatedPath), text: bundle.whole() };
}

/**
 * The source with this key, or the generated file if `source` is null. Throws a `Failure` if it
 * cannot be shown.
 */
export function shownFile(
  stages: StageFinder & BuildReader,
  build: string,
  source: string | null,
): ShownFile {
  const bundle = source === null && bundleWithoutMap(stages, build);
  if (bundle) return bundle;
  const first = stages.stageById(build);
  if (source !== null) {
    const found = sourceByKey(first, source);
    return { name: found.source.displayName, text: unwrap(found.stage.original(found.source)) };
  }
  const name = basename(first.generatedPath);
  const text = first.generated();
  if (text) return { name, text };
  const bytes = wasmModuleOf(first);
  if (bytes) return { name, bytes };
  throw new Failure(
    'no-generated-text',
    stages.buildById(build).bundlePath
      ? `${name} cannot be shown as text. Its map still gives every answer.`
      : `Only the map of ${name} is open. Put the file beside its map to see it here.`,
  );
}
