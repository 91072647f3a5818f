import { basename } from 'pathe';
import type { Answer, Original, SourceRef } from '../api/report';
import type { StageStep } from '../api/views';
import type { Destination, MappingPath } from '../artifacts/lookup/follow-chain';
import type { Stage } from '../artifacts/lookup/stage';
import type { MapSource } from '../maps/map-source';
import type { Verdict } from './verdicts/verdict';

export function toSourceRef(stage: Stage, source: MapSource): SourceRef {
  const { name, displayName, isLibrary } = source;
  return { key: stage.keyOf(source), name, displayName, isLibrary };
}

export function toOriginal({ stage, source, position, name }: Destination): Original {
  return { source: toSourceRef(stage, source), position, name };
}

export function toAnswer(destination: Destination | null, verdict: Verdict): Answer {
  return { original: destination && toOriginal(destination), ...verdict };
}

export function toStageSteps({ hops }: MappingPath): StageStep[] {
  return hops.map(({ stage, position }) => ({
    key: stage.parent ? stage.parent.stage.keyOf(stage.parent.source) : null,
    file: basename(stage.generatedPath),
    map: basename(stage.mapPath),
    position,
  }));
}
