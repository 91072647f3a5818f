import { sourceByKey } from '../../artifacts/lookup/sources';
import { groupBy, type NonEmpty } from '../../base/support/collections';
import type { Steps } from '../../base/support/steps';
import type { MeasuredChunk } from './measure-chunks';
import type { SizedSource } from './size-tree';

/** The bytes that one source contributes to one chunk. */
export interface Contribution extends SizedSource {
  readonly chunk: MeasuredChunk;
  readonly chunkIndex: number;
}

export type Contributions = NonEmpty<Contribution>;

export function contributionsOf(chunks: readonly MeasuredChunk[]): Contribution[] {
  return chunks.flatMap((chunk, chunkIndex) =>
    chunk.sources.map((source) => ({ ...source, chunk, chunkIndex })),
  );
}

export function groupsOf(
  contributions: readonly Contribution[],
  keyOf: (contribution: Contribution) => unknown,
): Contributions[] {
  return [...groupBy(contributions, keyOf).values()];
}

/** One group for each package, and one for each source that is in none. */
export function groupsByPackage(
  contributions: readonly Contribution[],
): Array<{ id: string; name: string; group: Contributions }> {
  const groups = groupBy(
    contributions,
    ({ installation, identity }) => installation?.name ?? `/${identity}`,
  );
  return [...groups].map(([id, group]) => {
    const [{ installation, displayName }] = group;
    return { id, name: installation?.name ?? displayName, group };
  });
}

/** Null if the map does not embed it. */
export function embeddedTextOf({ chunk: { stage }, key }: Contribution): string | null {
  return stage && sourceByKey(stage, key).source.embeddedText();
}

function isInSeveralChunks(group: Contributions): boolean {
  return group.some(({ chunk }) => chunk !== group[0].chunk);
}

/**
 * A CSS module or a component puts code in both a script and a style sheet. That is not a repeat,
 * so the key includes the type of chunk.
 */
function repeatKey({ identity, chunk }: Contribution): string {
  return `${/\.css$/i.test(chunk.build.generatedPath)} ${identity}`;
}

/** The contributions of sources that are in several chunks, with the same text in each. */
export function* repeatedContributions(
  contributions: readonly Contribution[],
): Steps<Contribution[]> {
  const repeated: Contributions[] = [];
  for (const sameSource of groupsOf(contributions, repeatKey).filter(isInSeveralChunks)) {
    repeated.push(...groupsOf(sameSource, embeddedTextOf).filter(isInSeveralChunks));
    yield;
  }
  return repeated.flat();
}
