import {
  type BeforeAfter,
  type ComparedSource,
  largestChangeFirst,
  type SourceInBuild,
} from '../../api/comparison';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { type FilePair, matchFiles, textsOfPair } from '../../artifacts/releases/match-files';
import type { Occurrence } from '../../artifacts/releases/release-files';
import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { haveSameMappings } from './compare-mappings';
import { findMoves } from './find-moves';
import type { MeasuredRelease } from './measured-release';

type Verdict = Pick<ComparedSource, 'status' | 'comparedBy' | 'places'>;

function toSourceInBuild(occurrence: Occurrence | undefined): SourceInBuild | null {
  return occurrence ? { build: occurrence.build.id, key: occurrence.key } : null;
}

function* comparePair(reader: BuildReader, pair: FilePair): Steps<Verdict> {
  const { before, after } = pair;
  const texts = textsOfPair(reader, pair);
  const places = {
    before: toSourceInBuild(texts.before ?? before?.occurrences[0]),
    after: toSourceInBuild(texts.after ?? after?.occurrences[0]),
  };
  if (!before || !after) return { status: before ? 'removed' : 'added', comparedBy: null, places };
  if (texts.before && texts.after) {
    const isSame = texts.before.text === texts.after.text;
    return { status: isSame ? 'same' : 'changed', comparedBy: 'text', places };
  }
  const isSame = yield* haveSameMappings(reader, before, after);
  return { status: isSame ? 'same' : 'changed', comparedBy: 'mappings', places };
}

/** Files that share a path are told apart by their package's version, or else by where they are. */
function longerPath({ path, before, after }: FilePair, index: number): string {
  const { installation, identity = path } = after ?? before ?? {};
  if (!installation) return identity;
  return index === 0 ? path : `${path} (${installation.version ?? `copy ${index + 1}`})`;
}

function uniquePaths(pairs: readonly FilePair[]): Map<FilePair, string> {
  const paths = new Map<FilePair, string>();
  const taken = new Set<string>();
  for (const group of groupBy(pairs, ({ path }) => path).values()) {
    for (const [index, pair] of group.entries()) {
      const wanted = group.length === 1 ? pair.path : longerPath(pair, index);
      let path = wanted;
      for (let copy = 2; taken.has(path); copy++) path = `${wanted} (copy ${copy})`;
      taken.add(path);
      paths.set(pair, path);
    }
  }
  return paths;
}

export function* compareSources(
  reader: BuildReader,
  { before, after }: BeforeAfter<MeasuredRelease>,
): Steps<ComparedSource[]> {
  const pairs = yield* matchFiles(reader, before.files, after.files);
  // A library in several module formats has every file in several chunks, so a new one is too.
  const usualChunks = before.files.reduce(
    (most, file) => Math.max(most, before.chunkCountOf(file)),
    1,
  );
  const paths = uniquePaths(pairs);
  const moves = yield* findMoves(reader, pairs);
  const movedFrom = new Map(moves.map(({ from, to }) => [to, paths.get(from)]));
  const movedTo = new Map(moves.map(({ from, to }) => [from, paths.get(to)]));
  const sources: ComparedSource[] = [];
  for (const [pair, path] of paths) {
    const file = pair.after ?? pair.before;
    const chunks = {
      before: pair.before ? before.chunkCountOf(pair.before) : 0,
      after: pair.after ? after.chunkCountOf(pair.after) : 0,
    };
    const isGenerated = Boolean(file?.generated);
    const isRepeated = chunks.after > (chunks.before === 0 ? usualChunks : 1);
    sources.push({
      path,
      ...(yield* comparePair(reader, pair)),
      movedFrom: movedFrom.get(pair) ?? null,
      movedTo: movedTo.get(pair) ?? null,
      before: pair.before ? before.bytesOf(pair.before) : 0,
      after: pair.after ? after.bytesOf(pair.after) : 0,
      package: file?.installation?.name ?? null,
      isGenerated,
      chunks,
      isNewlyRepeated: isRepeated && chunks.before <= 1 && !isGenerated,
    });
    yield;
  }
  return sources.sort(largestChangeFirst);
}
