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

/** The uncompressed size of a build's bundle. Null if there is no bundle to read. */
export function rawSize({ files }: BuildReader, { bundlePath }: Build): number | null {
  const length = attempt(() => (bundlePath ? files.read(bundlePath).length : null));
  return length.ok ? length.value : null;
}

/**
 * Counts the bytes of the file that were not measured, such as all of a script with no map, or what
 * an estimate misses of Hermes bytecode. The total is then exact.
 */
function withRemainder(
  measurement: Measurement,
  fileBytes: number | null,
  kind: 'unmapped' | 'no-map',
): Measurement {
  const { sources } = measurement;
  if (fileBytes === null || sum(sources) > fileBytes) return measurement;
  const bytes = fileBytes - sum(sources);
  const name = kind === 'no-map' ? '(no map)' : '(unmapped)';
  const remainder = { id: kind, kind, name, bytes, children: [] };
  return { ...measurement, measured: 'file', overhead: bytes > 0 ? [remainder] : [] };
}

function* measureChunk(reader: BuildReader, build: Build, base: string): Steps<MeasuredChunk> {
  const opened = reader.stageOf(build);
  const stage = opened.ok ? opened.value : null;
  let measurement: Measurement = opened.ok
    ? yield* measure(opened.value, build, base)
    : { measured: 'map', sources: [], overhead: [], reasons: [opened.error] };
  if (measurement.measured === 'map')
    measurement = withRemainder(measurement, rawSize(reader, build), stage ? 'unmapped' : 'no-map');
  const bytes = sum(measurement.sources) + sum(measurement.overhead);
  return { ...measurement, build, name: chunkPath(build), bytes, stage };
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
