import { attempt } from '../../base/failure';
import type { Steps } from '../../base/support/steps';
import { lastPart } from '../../base/text/paths';
import type { Build } from '../builds/build';
import type { BuildReader } from '../builds/open-builds';

/**
 * The last path segment of a string literal. Rollup and esbuild write a chunk's file name there,
 * and webpack its hash.
 */
const STRING_END = /["'`/]([\w.-]{4,200})(?=["'`])/g;
/** `4be1c07a` in `main.4be1c07a.js`. */
const HEX_HASH = /(?<=^|[._-])[\da-f]{8,}(?=[._-])/i;

function byNameOrHash(builds: readonly Build[]): Map<string, Build> {
  const mentions = new Map<string, Build>();
  for (const build of builds) {
    const name = lastPart(build.generatedPath);
    mentions.set(name, build);
    mentions.set(HEX_HASH.exec(name)?.[0] ?? name, build);
  }
  return mentions;
}

/** For each build, the other builds whose name or hash appears in its code. */
export function* findLoadedChunks(
  reader: BuildReader,
  builds: readonly Build[],
): Steps<Map<Build, Set<Build>>> {
  const mentions = byNameOrHash(builds);
  const loads = new Map<Build, Set<Build>>();
  for (const build of builds) {
    const code = attempt(() => reader.bundleOf(build)?.whole().text ?? '');
    const loaded = new Set<Build>();
    for (const [, word = ''] of (code.ok ? code.value : '').matchAll(STRING_END)) {
      const other = mentions.get(word);
      if (other && other !== build) loaded.add(other);
      yield;
    }
    loads.set(build, loaded);
  }
  return loads;
}

/**
 * Finds the chunks of one release by following which chunk loads which. For a folder that holds
 * several releases because it was not emptied between builds.
 */
export function loadedWith(loads: ReadonlyMap<Build, ReadonlySet<Build>>, shown: Build): Build[] {
  const builds = [...loads.keys()];
  const chunks = new Set([shown]);
  // First go up towards the entry chunk. Stop at a chunk with several loaders, which may be from
  // different releases.
  for (const chunk of chunks) {
    const [loader, another] = builds.filter((build) => loads.get(build)?.has(chunk));
    if (loader && !another) chunks.add(loader);
  }
  for (const chunk of chunks) {
    for (const loaded of loads.get(chunk) ?? []) chunks.add(loaded);
  }
  return builds.filter((build) => chunks.has(build));
}
