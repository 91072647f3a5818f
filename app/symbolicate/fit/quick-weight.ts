import type { Build } from '../../artifacts/builds/build';
import type { BuildReader } from '../../artifacts/builds/open-builds';
import { attempt } from '../../base/failure';
import { type EvidenceSource, evidenceSourceOf, weightTableOf } from './evidence-source';
import { expectationOf, type FrameInTrace } from './expectation';
import { computeFit } from './fit';
import { type Interpretation, interpretationsOf } from './interpretation';
import { weightOf } from './weights';

function weighUnder(
  interpretation: Interpretation,
  source: EvidenceSource,
  item: FrameInTrace,
): number {
  if (!source.observeQuickly) return computeFit(source, [item], interpretation).score;
  const observations = source.observeQuickly(
    expectationOf(interpretation.engine, item),
    source.positionOf(item.frame, interpretation),
  );
  return weightOf(weightTableOf(source, interpretation), observations);
}

/**
 * The weight of one of `frames` in a build, found without reading sources or trying rare
 * interpretations. A damaged build gives no evidence.
 */
export function quickWeight(
  reader: BuildReader,
  build: Build,
  frames: readonly FrameInTrace[],
  item: FrameInTrace,
): number {
  const weight = attempt(() => {
    const source = evidenceSourceOf(reader, build, frames);
    const { usual } = interpretationsOf(item.trace);
    return source ? Math.max(...usual.map((each) => weighUnder(each, source, item))) : 0;
  });
  return weight.ok ? weight.value : 0;
}
