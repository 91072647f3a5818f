import { finalSources } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { type Position, START } from '../../base/position';
import { ReverseIndex } from './reverse-index';

/** Where to open a build: at the first mapping into the user's own code. */
export function entryOf(first: Stage): Position {
  const ownFirst = finalSources(first).sort(
    (a, b) => Number(a.source.isLibrary) - Number(b.source.isLibrary),
  );
  for (const { stage, source } of ownFirst) {
    const reverse = ReverseIndex.of(stage, source);
    const [position] = reverse.generatedFor(reverse.first() ?? START);
    if (position) return position;
  }
  return START;
}
