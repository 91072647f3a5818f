import { dirname } from 'pathe';
import type { ReleaseShare, ReleaseSize } from '../../api/sizes';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { chunksOfRelease } from '../../artifacts/releases/chunks';
import type { Steps } from '../../base/support/steps';
import {
  type Contribution,
  type Contributions,
  contributionsOf,
  groupsByPackage,
  groupsOf,
  repeatedContributions,
} from './contributions';
import { measureChunks } from './measure-chunks';
import { largestFirst, sum } from './size-tree';

function shareOf(name: string, group: Contributions, parts: ReleaseShare[] = []): ReleaseShare {
  const { chunk, key } = group.reduce((largest, contribution) =>
    contribution.bytes > largest.bytes ? contribution : largest,
  );
  return {
    name,
    bytes: sum(group),
    build: chunk.build.id,
    source: key,
    parts: parts.sort(largestFirst),
  };
}

function byChunk(group: Contributions): ReleaseShare[] {
  return groupsOf(group, ({ chunk }) => chunk).map((part) => shareOf(part[0].chunk.name, part));
}

function byFolder(group: Contributions): ReleaseShare[] {
  const folderOf = ({ installation }: Contribution): string => installation?.path ?? '';
  return groupsOf(group, folderOf).map((part) => shareOf(folderOf(part[0]), part));
}

function sharesOf(contributions: readonly Contribution[], split: typeof byChunk): ReleaseShare[] {
  return groupsByPackage(contributions)
    .map(({ name, group }) => shareOf(name, group, split(group)))
    .sort(largestFirst);
}

/** The sizes of a release as flat lists, for the call `measureRelease`. */
export function* releaseSize(openBuilds: OpenBuilds, shown: Build): Steps<ReleaseSize> {
  const builds = yield* chunksOfRelease(openBuilds, shown);
  const chunks = yield* measureChunks(openBuilds, builds, dirname(shown.root));
  const contributions = contributionsOf(chunks);
  const installed = contributions.filter(({ installation }) => installation);
  const inKnownFolders = installed.filter(({ installation }) => installation?.path);
  return {
    chunks: chunks
      .map(({ name, build, bytes }) => ({ name, build: build.id, source: null, parts: [], bytes }))
      .sort(largestFirst),
    packages: sharesOf(installed, byChunk),
    duplicates: sharesOf(inKnownFolders, byFolder).filter(({ parts }) => parts.length > 1),
    repeated: sharesOf(yield* repeatedContributions(contributions), byChunk),
    withoutMap: chunks.filter(({ stage }) => !stage).length,
    withNotice: chunks.filter(({ stage, reasons }) => stage && reasons.length > 0).length,
  };
}
