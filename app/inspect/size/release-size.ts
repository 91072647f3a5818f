import { basename, dirname, relative } from 'pathe';
import type { ReleaseShare, ReleaseSize } from '../../api/sizes';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { chunksOfRelease } from '../../artifacts/releases/chunks';
import { attempt } from '../../base/failure';
import { groupBy, type NonEmpty } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { measure } from './size-report';
import { largestFirst, type SizedSource, sum } from './size-tree';

/** The bytes that one source contributes to one chunk. */
interface Contribution extends SizedSource {
  readonly chunk: Build;
  readonly stage: Stage;
}

type Contributions = NonEmpty<Contribution>;

function groupsOf(
  contributions: readonly Contribution[],
  keyOf: (contribution: Contribution) => unknown,
): Contributions[] {
  return [...groupBy(contributions, keyOf).values()];
}

function nameOf({ root, id }: Build): string {
  return relative(root, id) || basename(id);
}

function shareOf(name: string, group: Contributions, parts: ReleaseShare[] = []): ReleaseShare {
  const { chunk, key } = group.reduce((largest, contribution) =>
    contribution.bytes > largest.bytes ? contribution : largest,
  );
  return { name, bytes: sum(group), build: chunk.id, source: key, parts: parts.sort(largestFirst) };
}

function byChunk(group: Contributions): ReleaseShare[] {
  return groupsOf(group, ({ chunk }) => chunk).map((part) => shareOf(nameOf(part[0].chunk), part));
}

function byFolder(group: Contributions): ReleaseShare[] {
  const folderOf = ({ installation }: Contribution): string => installation?.path ?? '';
  return groupsOf(group, folderOf).map((part) => shareOf(folderOf(part[0]), part));
}

/** One share for each package, and one for each source that is in none. */
function sharesOf(contributions: readonly Contribution[], split: typeof byChunk): ReleaseShare[] {
  return groupsOf(
    contributions,
    ({ installation, identity }) => installation?.name ?? `/${identity}`,
  )
    .map((group) => {
      const [{ installation, displayName }] = group;
      return shareOf(installation?.name ?? displayName, group, split(group));
    })
    .sort(largestFirst);
}

function isInSeveralChunks(group: Contributions): boolean {
  return group.some(({ chunk }) => chunk !== group[0].chunk);
}

/**
 * A CSS module or a component puts code in both a script and a style sheet. That is not a repeat,
 * so the key includes the type of chunk.
 */
function repeatKey({ identity, chunk }: Contribution): string {
  return `${/\.css$/i.test(chunk.generatedPath)} ${identity}`;
}

function* repeatedContributions(contributions: readonly Contribution[]): Steps<Contribution[]> {
  const repeated: Contributions[] = [];
  const textOf = ({ stage, key }: Contribution): unknown =>
    sourceByKey(stage, key).source.embeddedText();
  for (const sameSource of groupsOf(contributions, repeatKey).filter(isInSeveralChunks)) {
    repeated.push(...groupsOf(sameSource, textOf).filter(isInSeveralChunks));
    yield;
  }
  return repeated.flat();
}

function sizeOfFile({ files }: OpenBuilds, { bundlePath }: Build): number {
  const bytes = attempt(() => (bundlePath ? files.read(bundlePath).length : 0));
  return bytes.ok ? bytes.value : 0;
}

/**
 * Measures every chunk of a release, to find duplicate packages and repeated sources across chunks.
 */
export function* releaseSize(openBuilds: OpenBuilds, shown: Build): Steps<ReleaseSize> {
  const chunks: ReleaseShare[] = [];
  const contributions: Contribution[] = [];
  let withoutMap = 0;
  let withNotice = 0;
  for (const chunk of yield* chunksOfRelease(openBuilds, shown)) {
    const whole = { name: nameOf(chunk), build: chunk.id, source: null, parts: [] };
    const stage = openBuilds.stageOf(chunk);
    if (stage.ok) {
      const { sources, overhead, reasons } = yield* measure(
        stage.value,
        chunk,
        dirname(shown.root),
      );
      for (const source of sources) contributions.push({ ...source, chunk, stage: stage.value });
      chunks.push({ ...whole, bytes: sum(sources) + sum(overhead) });
      if (reasons.length > 0) withNotice++;
    } else {
      chunks.push({ ...whole, bytes: sizeOfFile(openBuilds, chunk) });
      withoutMap++;
    }
    yield;
  }
  const installed = contributions.filter(({ installation }) => installation);
  const inKnownFolders = installed.filter(({ installation }) => installation?.path);
  return {
    chunks: chunks.sort(largestFirst),
    packages: sharesOf(installed, byChunk),
    duplicates: sharesOf(inKnownFolders, byFolder).filter(({ parts }) => parts.length > 1),
    repeated: sharesOf(yield* repeatedContributions(contributions), byChunk),
    withoutMap,
    withNotice,
  };
}
