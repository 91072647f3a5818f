import type { Link } from '../api/views';
import { type Destination, followChain } from '../lookup/follow-chain';
import { bindingsAt } from '../lookup/scopes';
import type { Stage } from '../lookup/stage';
import type { Mapping } from '../maps/map-section';
import { type Position, type Span, START } from '../position';
import { toAnswer, toSourceRef, toStageSteps } from '../present/answer';
import { judgeRoute } from '../verdicts/judge-route';
import { EXACT, verdict } from '../verdicts/verdict';
import { ReverseIndex } from './reverse-index';
import type { StageSource } from './sources';

const MOST_GENERATED_SPANS = 200;

function generatedSpan(stage: Stage, mapping: Mapping): Span {
  const { start } = mapping;
  const next = stage.map.endOf(mapping);
  if (next?.line === start.line) return { start, end: next };
  const lineLength = stage.generated()?.line(start.line).length ?? 0;
  return { start, end: { line: start.line, column: Math.max(lineLength, start.column + 1) } };
}

/** A map records only where original code starts. It is taken to run up to the next mapping. */
function originalSpan({ stage, source, position: start }: Omit<Destination, 'name'>): Span {
  const file = stage.original(source);
  const line = file.ok ? file.value.line(start.line) : '';
  const next = ReverseIndex.of(stage, source)
    .columnsOn(start.line)
    .find((column) => column > start.column);
  const length = line.slice(start.column, next).trimEnd().length;
  return { start, end: { line: start.line, column: start.column + Math.max(length, 1) } };
}

export function linkFromGenerated(first: Stage, position: Position): Link {
  const route = followChain(first, position);
  const { mapping } = route.first;
  const isOnLine = mapping?.start.line === position.line;
  const point = { start: position, end: { line: position.line, column: position.column + 1 } };
  return {
    ...toAnswer(route.destination, judgeRoute(route)),
    addressing: first.addressing,
    stages: toStageSteps(route),
    bindings: bindingsAt(route),
    originalSpan: route.destination && originalSpan(route.destination),
    generatedSpans: [isOnLine ? generatedSpan(first, mapping) : point],
  };
}

/** Null where the build kept nothing of the line up to that position. */
export function linkFromOriginal(first: Stage, target: StageSource, at: Position): Link | null {
  const { stage, source } = target;
  const reverse = ReverseIndex.of(stage, source);
  const column = reverse.columnsOn(at.line).findLast((start) => start <= at.column);
  if (column === undefined) return null;

  const position = { line: at.line, column };
  const mappings = reverse
    .generatedFor(position)
    .slice(0, MOST_GENERATED_SPANS)
    .flatMap((generated) => first.map.mappingAt(generated) ?? []);
  const route = mappings[0] && followChain(first, mappings[0].start);
  const name = route?.destination?.name ?? null;
  return {
    ...EXACT,
    addressing: first.addressing,
    stages: route ? toStageSteps(route) : [],
    bindings: route ? bindingsAt(route) : [],
    original: { source: toSourceRef(stage, source), position, name },
    originalSpan: originalSpan({ stage, source, position }),
    generatedSpans: mappings.map((mapping) => generatedSpan(first, mapping)),
  };
}

export function linkFromSource(first: Stage, target: StageSource): Link {
  const { stage, source } = target;
  const link = linkFromOriginal(first, target, ReverseIndex.of(stage, source).first() ?? START);
  if (link) return link;
  return {
    ...verdict('unmapped', 'dropped', 'The build kept nothing of this file.'),
    original: { source: toSourceRef(stage, source), position: START, name: null },
    addressing: first.addressing,
    originalSpan: null,
    generatedSpans: [],
    stages: [],
    bindings: [],
  };
}
