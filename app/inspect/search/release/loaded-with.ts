import type { Build } from '../../../artifacts/builds/build';
import type { BuildReader } from '../../../artifacts/builds/open-builds';
import { attempt } from '../../../base/failure';
import type { Steps } from '../../../base/support/steps';
import { lastPart } from '../../../base/text/paths';

/** The end of a string: Rollup and esbuild write a chunk's file name there, and webpack its hash. */
const STRING_END = /["'`/]([\w.-]{4,200})(?=["'`])/g;
const HEX_HASH = /(?<=^|[._-])[\da-f]{8,}(?=[._-])/i;

function byMention(builds: readonly Build[]): Map<string, Build> {
  const mentions = new Map<string, Build>();
  for (const build of builds) {
    const name = lastPart(build.generatedPath);
    mentions.set(name, build);
    mentions.set(HEX_HASH.exec(name)?.[0] ?? name, build);
  }
  return mentions;
}

/** The other builds that each one's code names. */
function* loadsOf(reader: BuildReader, builds: readonly Build[]): Steps<Map<Build, Set<Build>>> {
  const mentions = byMention(builds);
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

/** The chunks of one release, in a folder that was built into again without being emptied. */
export function* loadedWith(
  reader: BuildReader,
  shown: Build,
  builds: readonly Build[],
): Steps<Build[]> {
  const loads = yield* loadsOf(reader, builds);
  const chunks = new Set([shown]);
  // Up towards the entry. A chunk that several others load may belong to several releases.
  for (const chunk of chunks) {
    const [loader, another] = builds.filter((build) => loads.get(build)?.has(chunk));
    if (loader && !another) chunks.add(loader);
  }
  for (const chunk of chunks) {
    for (const loaded of loads.get(chunk) ?? []) chunks.add(loaded);
  }
  return builds.filter((build) => chunks.has(build));
}
