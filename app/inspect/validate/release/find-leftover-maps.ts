import { basename, dirname } from 'pathe';
import type { Build } from '../../../artifacts/builds/build';
import { chunkName } from '../../../artifacts/releases/chunk-versions';
import { type ReleaseFinding, warning } from './checked-build';

function pathWithoutHash(build: Build): string {
  return `${dirname(build.generatedPath)}/${chunkName(build)}`;
}

/**
 * Finds `main.1a2b.js.map` with no bundle, beside `main.3c4d.js`. Other maps with no bundle are
 * normal: teams keep maps alone, and bundlers write some for chunks that they then drop.
 */
export function findLeftoverMaps(builds: readonly Build[]): ReleaseFinding[] {
  const bundles = new Map(
    builds.filter(({ bundlePath }) => bundlePath).map((build) => [pathWithoutHash(build), build]),
  );
  return builds.flatMap((build) => {
    const namesake = build.bundlePath ? undefined : bundles.get(pathWithoutHash(build));
    if (!namesake) return [];
    const text = `This map has no bundle, and is named like ${basename(namesake.id)}. It is probably left over from another build.`;
    return [[build, warning('leftover-map', text)] as const];
  });
}
