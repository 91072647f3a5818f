import { basename, dirname, relative } from 'pathe';
import type { ReleaseShare, ReleaseSize } from '../../api/sizes';
import type { Build } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { sourceByKey } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { attempt } from '../../base/failure';
import { groupBy, type NonEmpty } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { chunksOfRelease } from '../search/release/chunks';
import { measure } from './size-report';
import { largestFirst, type SizedSource, sum } from './size-tree';

/** What one source has in one chunk. */
interface Piece extends SizedSource {
  readonly chunk: Build;
  readonly stage: Stage;
}

type Group = NonEmpty<Piece>;

function groupsOf(pieces: readonly Piece[], keyOf: (piece: Piece) => unknown): Group[] {
  return [...groupBy(pieces, keyOf).values()];
}

function nameOf({ root, id }: Build): string {
  return relative(root, id) || basename(id);
}

function shareOf(name: string, group: Group, parts: ReleaseShare[] = []): ReleaseShare {
  const { chunk, key } = group.reduce((most, piece) => (piece.bytes > most.bytes ? piece : most));
  return { name, bytes: sum(group), build: chunk.id, source: key, parts: parts.sort(largestFirst) };
}

function byChunk(group: Group): ReleaseShare[] {
  return groupsOf(group, ({ chunk }) => chunk).map((part) => shareOf(nameOf(part[0].chunk), part));
}

function byFolder(group: Group): ReleaseShare[] {
  const folderOf = ({ installation }: Piece): string => installation?.path ?? '';
  return groupsOf(group, folderOf).map((part) => shareOf(folderOf(part[0]), part));
}

/** One share for each package, and one for each source that is in none. */
function sharesOf(pieces: readonly Piece[], split: typeof byChunk): ReleaseShare[] {
  return groupsOf(pieces, ({ installation, identity }) => installation?.name ?? `/${identity}`)
    .map((group) => {
      const [{ installation, displayName }] = group;
      return shareOf(installation?.name ?? displayName, group, split(group));
    })
    .sort(largestFirst);
}

function isInSeveralChunks(group: Group): boolean {
  return group.some(({ chunk }) => chunk !== group[0].chunk);
}

/** A CSS module or a component gives a script one part of itself, and a style sheet another. */
function partOf({ identity, chunk }: Piece): string {
  return `${/\.css$/i.test(chunk.generatedPath)} ${identity}`;
}

function* repeatedPieces(pieces: readonly Piece[]): Steps<Piece[]> {
  const repeated: Group[] = [];
  const textOf = ({ stage, key }: Piece): unknown => sourceByKey(stage, key).source.embeddedText();
  for (const buildsOfSameName of groupsOf(pieces, partOf).filter(isInSeveralChunks)) {
    repeated.push(...groupsOf(buildsOfSameName, textOf).filter(isInSeveralChunks));
    yield;
  }
  return repeated.flat();
}

function sizeOfFile({ files }: OpenBuilds, { bundlePath }: Build): number {
  const bytes = attempt(() => (bundlePath ? files.read(bundlePath).length : 0));
  return bytes.ok ? bytes.value : 0;
}

/** Measures every chunk of a build's release, to find what no one chunk's sizes can show. */
export function* releaseSize(openBuilds: OpenBuilds, shown: Build): Steps<ReleaseSize> {
  const chunks: ReleaseShare[] = [];
  const pieces: Piece[] = [];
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
      for (const source of sources) pieces.push({ ...source, chunk, stage: stage.value });
      chunks.push({ ...whole, bytes: sum(sources) + sum(overhead) });
      if (reasons.length > 0) withNotice++;
    } else {
      chunks.push({ ...whole, bytes: sizeOfFile(openBuilds, chunk) });
      withoutMap++;
    }
    yield;
  }
  const installed = pieces.filter(({ installation }) => installation);
  const inKnownFolders = installed.filter(({ installation }) => installation?.path);
  return {
    chunks: chunks.sort(largestFirst),
    packages: sharesOf(installed, byChunk),
    duplicates: sharesOf(inKnownFolders, byFolder).filter(({ parts }) => parts.length > 1),
    repeated: sharesOf(yield* repeatedPieces(pieces), byChunk),
    withoutMap,
    withNotice,
  };
}
