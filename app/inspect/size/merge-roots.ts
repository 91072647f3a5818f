import { mergePackageCopies } from '../../artifacts/releases/package-copies';
import { groupBy } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import { type Contribution, embeddedTextOf, groupsOf } from './contributions';

/** Sources in different chunks that have one name and one text are one file. */
function* mergeFiles(files: readonly Contribution[]): Steps<Contribution[]> {
  const merged: Contribution[][] = [];
  for (const sameName of groupsOf(files, ({ displayName }) => displayName)) {
    const places = groupsOf(sameName, ({ identity }) => identity);
    const byText = groupBy(
      places,
      ([first]) => (places.length > 1 && embeddedTextOf(first)) || first,
    );
    for (const sameText of byText.values()) {
      const [[{ identity }]] = sameText;
      const all = sameText.flat();
      // A map that names both places shows that they are two files.
      const isOneFile = new Set(all.map(({ chunk }) => chunk)).size === all.length;
      merged.push(isOneFile ? all.map((each) => ({ ...each, identity })) : all);
    }
    yield;
  }
  return merged.flat();
}

/** Gives one identity to a package or a file that different maps reach by different paths. */
export function* mergeRoots(contributions: readonly Contribution[]): Steps<Contribution[]> {
  const isInFolder = ({ installation }: Contribution): boolean => Boolean(installation?.path);
  const packages = yield* mergePackageCopies(contributions.filter(isInFolder), {
    chunkOf: ({ chunk }) => chunk,
    textOf: embeddedTextOf,
  });
  const files = yield* mergeFiles(contributions.filter((each) => !isInFolder(each)));
  return [...packages, ...files];
}
