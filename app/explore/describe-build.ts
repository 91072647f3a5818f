import type { BuildDetails } from '../api/views';
import type { Stage } from '../lookup/stage';
import { type Position, START } from '../position';
import { toSourceRef } from '../present/answer';
import { ReverseIndex } from './reverse-index';
import { finalSources, type StageSource } from './sources';

function entryOf(sources: readonly StageSource[]): Position {
  const ownFirst = sources.toSorted(
    (a, b) => Number(a.source.isLibrary) - Number(b.source.isLibrary),
  );
  for (const { stage, source } of ownFirst) {
    const reverse = ReverseIndex.of(stage, source);
    const [position] = reverse.generatedFor(reverse.first() ?? START);
    if (position) return position;
  }
  return START;
}

export function describeBuild(first: Stage): BuildDetails {
  const sources = finalSources(first);
  return {
    sources: sources.map(({ stage, source }) => toSourceRef(stage, source)),
    entry: entryOf(sources),
  };
}
