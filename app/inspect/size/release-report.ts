import { dirname } from 'pathe';
import type { ChunkSize, ReleaseSizeReport, SizeNode } from '../../api/sizes';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import type { Release } from '../../artifacts/releases/release';
import type { Reason } from '../../base/failure';
import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { formatBytes, formatCount, plural } from '../../base/wording/quantities';
import { contributionsOf, repeatedContributions } from './contributions';
import { chunkPath, type MeasuredChunk, measureChunks, shippedBuilds } from './measure-chunks';
import { mergeRoots } from './merge-roots';
import { chunkTree, parentNode, repeatedTree, sourceTree } from './release-trees';
import { findDuplicates, largestFirst, sum } from './size-tree';

function firstOf(names: readonly string[]): string {
  return names.length > 1 ? `${names[0]} and ${formatCount(names.length - 1)} more` : `${names[0]}`;
}

/** One reason for each code, however many chunks have it. */
function reasonsOf(chunks: readonly MeasuredChunk[]): Reason[] {
  const all = chunks.flatMap((chunk) => chunk.reasons.map((reason) => ({ chunk, reason })));
  return [...groupBy(all, ({ reason }) => reason.code)].map(([code, group]) => {
    const affected = group.map(({ chunk }) => chunk);
    const text =
      code === 'map-missing'
        ? `${plural(affected.length, 'chunk has', 'chunks have')} no map. The total includes ${affected.length === 1 ? 'its' : 'their'} ${formatBytes(sum(affected))}, with no sources.`
        : `${firstOf(affected.map(({ name }) => name))}: ${group[0].reason.text}`;
    return { code, text };
  });
}

function leftOutMaps({ builds }: Release, chunks: readonly MeasuredChunk[]): Reason[] {
  if (builds.length === chunks.length) return [];
  const names = builds.filter(({ bundlePath }) => bundlePath === null).map(chunkPath);
  const text = `${plural(names.length, 'map has no bundle, and is', 'maps have no bundle, and are')} not counted: ${firstOf(names)}.`;
  return [{ code: 'bundle-missing', text }];
}

function toChunkSize({ build, name, bytes, measured, reasons, stage }: MeasuredChunk): ChunkSize {
  return { build: build.id, name, bytes, measured, reasons, hasMap: stage !== null };
}

/** Measures every chunk of a release, with a map or without. */
export function* releaseSizeReport(
  reader: BuildReader,
  release: Release,
): Steps<ReleaseSizeReport> {
  const { name, builds } = release;
  const base = dirname(builds[0]?.root ?? '/');
  const chunks = yield* measureChunks(reader, shippedBuilds(builds), base);
  chunks.sort((a, b) => largestFirst(a, b) || (a.name < b.name ? -1 : 1));

  const chunkTrees: SizeNode[] = [];
  for (const [index, chunk] of chunks.entries()) {
    chunkTrees.push(chunkTree(chunk, index));
    yield;
  }
  const contributions = yield* mergeRoots(contributionsOf(chunks));
  const repeated = yield* repeatedContributions(contributions);
  const duplicates = findDuplicates(contributions);
  yield;
  return {
    release: name,
    measured: chunks.every(({ measured }) => measured === 'file') ? 'file' : 'map',
    chunks: chunks.map(toChunkSize),
    byChunk: parentNode('', 'bundle', name, chunkTrees),
    root: sourceTree(name, chunks, contributions, duplicates),
    repeated: repeatedTree(name, repeated),
    duplicates,
    reasons: [...reasonsOf(chunks), ...leftOutMaps(release, chunks)],
  };
}
