import { basename, relative } from 'pathe';
import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt } from '../../base/failure';
import type { Steps } from '../../base/support/steps';
import { type Measurement, measure } from './size-report';
import { sum } from './size-tree';

/** One generated file of a release. Its `sources` and `overhead` add up to its `bytes`. */
export interface MeasuredChunk extends Measurement {
  readonly build: Build;
  /** Its path in the opened folder or archive. */
  readonly name: string;
  readonly bytes: number;
  /** Null without a usable map. All its bytes are then overhead, and `reasons` has the cause. */
  readonly stage: Stage | null;
}

export function chunkPath({ root, id }: Build): string {
  const folder = id.startsWith(`${root}!`) ? `${root}!` : root;
  return relative(folder, id) || basename(id);
}

/**
 * The builds whose bytes are shipped. Among bundles, a map with no bundle is left over, as from an
 * empty chunk or a `.d.ts` file. Where there are only maps, they stand for their bundles.
 */
export function shippedBuilds(builds: readonly Build[]): readonly Build[] {
  const withBundle = builds.filter(({ bundlePath }) => bundlePath !== null);
  return withBundle.length > 0 ? withBundle : builds;
}

function* measureChunk(reader: BuildReader, build: Build, base: string): Steps<MeasuredChunk> {
  const name = chunkPath(build);
  const stage = reader.stageOf(build);
  if (stage.ok) {
    const measurement = yield* measure(stage.value, build, base);
    const bytes = sum(measurement.sources) + sum(measurement.overhead);
    return { ...measurement, build, name, bytes, stage: stage.value };
  }
  const { bundlePath } = build;
  const read = attempt(() => (bundlePath ? reader.files.read(bundlePath).length : null));
  const bytes = read.ok ? read.value : null;
  return {
    build,
    name,
    bytes: bytes ?? 0,
    stage: null,
    measured: bytes === null ? 'map' : 'file',
    sources: [],
    overhead: bytes
      ? [{ id: 'no-map', kind: 'no-map', name: '(no map)', bytes, children: [] }]
      : [],
    reasons: [read.ok ? stage.error : read.error],
  };
}

/** Measures each build, with a map or without. The sources' identities are relative to `base`. */
export function* measureChunks(
  reader: BuildReader,
  builds: readonly Build[],
  base: string,
): Steps<MeasuredChunk[]> {
  const chunks: MeasuredChunk[] = [];
  for (const build of builds) {
    chunks.push(yield* measureChunk(reader, build, base));
    yield;
  }
  return chunks;
}
