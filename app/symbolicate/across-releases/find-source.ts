import { type Build, hasMap } from '../../artifacts/builds/build';
import type { OpenBuilds } from '../../artifacts/builds/open-builds';
import { listsSource, sourceNames, sourcesNamed } from '../../artifacts/builds/source-index';
import { chunksOfRelease } from '../../artifacts/releases/chunks';
import { type FilePair, matchFiles } from '../../artifacts/releases/match-files';
import type { Release } from '../../artifacts/releases/release';
import { listReleaseFiles, type Occurrence } from '../../artifacts/releases/release-files';
import type { Steps } from '../../base/support/steps';
import { mostSimilar } from '../../base/text/line-diff';
import { fileNameOf } from '../../base/text/paths';
import { ReleaseSource } from './release-source';

function fileNameIn({ inMap }: ReleaseSource): string {
  return fileNameOf(inMap.source.reference ?? '');
}

/** In a folder that was never emptied, a release also loads chunks that it shares with others. */
function* chunksWithMaps(openBuilds: OpenBuilds, { builds }: Release): Steps<Build[]> {
  const [first] = builds;
  const isPart = first && openBuilds.releases.wholeFolderOf(first).builds.length > builds.length;
  const shared = isPart ? yield* chunksOfRelease(openBuilds, first) : [];
  return [...new Set([...builds, ...shared])].filter(hasMap);
}

function* pairChunks(openBuilds: OpenBuilds, other: Build[], own: Build[]): Steps<FilePair[]> {
  const before = yield* listReleaseFiles(openBuilds, other);
  return yield* matchFiles(openBuilds, before, yield* listReleaseFiles(openBuilds, own));
}

/** Pairs every file of another release, as `before`, with those of a source's own, as `after`. */
export function* pairFiles(
  openBuilds: OpenBuilds,
  { build }: ReleaseSource,
  release: Release,
): Steps<FilePair[]> {
  const own = yield* chunksWithMaps(openBuilds, openBuilds.releaseOf(build));
  return yield* pairChunks(openBuilds, yield* chunksWithMaps(openBuilds, release), own);
}

export function isPairOf({ build, ref }: ReleaseSource, { after }: FilePair): boolean {
  return !!after?.occurrences.some((each) => each.build.id === build.id && each.key === ref.key);
}

/** The entries of these maps that are written exactly as the source's is, and end their chains. */
function writtenAlike(
  openBuilds: OpenBuilds,
  source: ReleaseSource,
  builds: Build[],
): Occurrence[] {
  return builds.flatMap((build) => {
    const stage = openBuilds.stageOf(build);
    if (!stage.ok) return [];
    return sourcesNamed(stage.value, fileNameIn(source))
      .filter(({ reference }) => reference === source.inMap.source.reference)
      .filter((each) => !stage.value.next(each).stage)
      .map((each) => ({ build, key: stage.value.keyOf(each) }));
  });
}

/** A compiler may split a file into parts, such as a component's script and its style. */
function likeliestPart(source: ReleaseSource, parts: ReleaseSource[]): ReleaseSource | null {
  const sourceText = (part: ReleaseSource): string => part.file()?.text ?? '';
  const similar = parts.length > 1 ? mostSimilar(sourceText(source), parts, sourceText) : undefined;
  const namesake = parts.find(({ ref }) => ref.displayName === source.ref.displayName);
  return similar ?? namesake ?? parts[0] ?? null;
}

/** The same file in another release, in whichever chunk. Opens only the maps that list its name. */
export function* findSource(
  openBuilds: OpenBuilds,
  source: ReleaseSource,
  release: Release,
): Steps<ReleaseSource | null> {
  // The start of a map does not show the sources of later maps in a chain.
  const mayHold = (build: Build): boolean =>
    source.inMap.stage.parent !== null || listsSource(openBuilds, build, fileNameIn(source));
  const other = (yield* chunksWithMaps(openBuilds, release)).filter(mayHold);
  yield;
  if (other.length === 0) return null;
  const ownRelease = openBuilds.releaseOf(source.build);
  const own = (yield* chunksWithMaps(openBuilds, ownRelease)).filter(mayHold);
  const toSource = (each: Occurrence): ReleaseSource => new ReleaseSource(openBuilds, each, source);

  const [alike, another] = writtenAlike(openBuilds, source, other);
  if (alike && !another && writtenAlike(openBuilds, source, own).length === 1)
    return toSource(alike);
  const pairs = yield* pairChunks(openBuilds, other, own);
  const occurrences = pairs.find((pair) => isPairOf(source, pair))?.before?.occurrences ?? [];
  return likeliestPart(source, occurrences.map(toSource));
}

/** Whether the release has a bundle that may hold the source, for want of a usable map. */
export function mayHide(
  openBuilds: OpenBuilds,
  { builds }: Release,
  source: ReleaseSource,
): boolean {
  return builds.some((build) => {
    if (!hasMap(build)) return true;
    const names = sourceNames(openBuilds, build);
    return (names.size === 0 || names.has(fileNameIn(source))) && !openBuilds.stageOf(build).ok;
  });
}
