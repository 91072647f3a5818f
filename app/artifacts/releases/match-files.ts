import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import type { BuildReader } from '../builds/open-builds';
import { findBuildRoots } from './build-roots';
import { type ReleaseFile, type SourceText, textsOf } from './release-files';

/** One source in two releases. A side is null if that release does not have it. */
export interface FilePair {
  /** Without the folders that the releases were built in. Copies of a package share their paths. */
  readonly path: string;
  readonly before: ReleaseFile | null;
  readonly after: ReleaseFile | null;
}

function isOwn({ installation, generated }: ReleaseFile): boolean {
  return !installation && !generated;
}

function groupByPath(files: readonly ReleaseFile[], root = ''): Map<string, ReleaseFile[]> {
  return groupBy(files, (file) =>
    isOwn(file) && file.path.startsWith(root) ? file.path.slice(root.length) : file.path,
  );
}

/** Pairs the files that have one path, such as those of two copies of a package. */
function pairUp(
  reader: BuildReader,
  path: string,
  before: readonly ReleaseFile[],
  after: readonly ReleaseFile[],
): FilePair[] {
  if (before.length <= 1 && after.length <= 1)
    return [{ path, before: before[0] ?? null, after: after[0] ?? null }];

  const byDepth = (a: ReleaseFile, b: ReleaseFile): number =>
    a.identity.length - b.identity.length || (a.identity < b.identity ? -1 : 1);
  const earlier = new Set(before.toSorted(byDepth));
  const later = new Set(after.toSorted(byDepth));
  const pairs: FilePair[] = [];
  const keysInOrderOfTrust: ReadonlyArray<(file: ReleaseFile) => string | undefined> = [
    ({ identity }) => identity,
    (file) => textsOf(reader, file)[0]?.text,
    ({ installation }) => installation?.version?.split('.')[0],
    ({ installation }) => installation?.name,
  ];
  for (const keyOf of keysInOrderOfTrust) {
    const candidates = groupBy(later, keyOf);
    candidates.delete(undefined);
    for (const file of earlier) {
      const match = candidates.get(keyOf(file))?.shift();
      if (!match) continue;
      pairs.push({ path, before: file, after: match });
      earlier.delete(file);
      later.delete(match);
    }
  }
  return [
    ...pairs,
    ...[...earlier].map((file) => ({ path, before: file, after: null })),
    ...[...later].map((file) => ({ path, before: null, after: file })),
  ];
}

/** Pairs the sources of two releases by their paths. The chunks that hold them play no part. */
export function* matchFiles(
  reader: BuildReader,
  before: readonly ReleaseFile[],
  after: readonly ReleaseFile[],
): Steps<FilePair[]> {
  const ownPaths = (files: readonly ReleaseFile[]): string[] =>
    files.filter(isOwn).map(({ path }) => path);
  const roots = findBuildRoots(ownPaths(before), ownPaths(after));
  const earlier = groupByPath(before, roots?.[0]);
  const later = groupByPath(after, roots?.[1]);
  const pairs: FilePair[] = [];
  for (const path of new Set([...earlier.keys(), ...later.keys()])) {
    pairs.push(...pairUp(reader, path, earlier.get(path) ?? [], later.get(path) ?? []));
    yield;
  }
  return pairs;
}

/** The two texts to compare. A side is null if it has no such file, or its text is not known. */
export function textsOfPair(
  reader: BuildReader,
  pair: FilePair,
): Record<'before' | 'after', SourceText | null> {
  const before = pair.before ? textsOf(reader, pair.before) : [];
  const after = pair.after ? textsOf(reader, pair.after) : [];
  // One file on disk cannot stand for both releases.
  if (before.some(({ file }) => file !== null && after.some((other) => other.file === file)))
    return { before: null, after: null };
  const differing = (texts: SourceText[], others: SourceText[]): SourceText | null =>
    texts.find(({ text }) => !others.some((other) => other.text === text)) ?? null;
  const [earlier, later] = [differing(before, after), differing(after, before)];
  const first = earlier ?? before[0] ?? null;
  const alike = after.find(({ text }) => text === first?.text);
  return { before: first, after: later ?? alike ?? after[0] ?? null };
}
