import type { StageSource } from '../artifacts/lookup/sources';
import type { Stage } from '../artifacts/lookup/stage';

/**
 * Every source of a stage and of its later stages. An intermediate file comes after its own
 * sources.
 */
export function sourcesOfChain(stage: Stage): StageSource[] {
  return stage.map.sources.flatMap((source) => {
    const next = stage.next(source).stage;
    return [...(next ? sourcesOfChain(next) : []), { stage, source }];
  });
}

export function isOriginal({ stage, source }: StageSource): boolean {
  return stage.next(source).stage === null;
}
