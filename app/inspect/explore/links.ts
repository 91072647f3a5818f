import type { Link } from '../../api/views';
import {
  type Destination,
  followChain,
  type MappingPath,
} from '../../artifacts/lookup/follow-chain';
import { bindingsAt } from '../../artifacts/lookup/scopes';
import type { StageSource } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import { LIMITS } from '../../base/limits';
import {
  characterAt,
  comparePositions,
  type Position,
  type Span,
  START,
} from '../../base/position';
import { toAnswer, toSourceRef, toStageSteps } from '../../symbolicate/answer';
import { judgeMappingPath } from '../../symbolicate/verdicts/judge-mapping-path';
import { EXACT, verdict } from '../../symbolicate/verdicts/verdict';
import { endColumnOf } from './mapped-lines';
import { originalEnd } from './pieces/original-pieces';
import { ReverseIndex } from './reverse-index';

function generatedSpan(stage: Stage, { line, column }: Position): Span {
  // An invalid map may put a mapping before the start of its line.
  const start = { line, column: Math.max(column, 0) };
  const after = { line: start.line, column: start.column + 1 };
  const end = endColumnOf(stage, start, stage.map.firstMappingFrom(after)?.start);
  return { start, end: { line: start.line, column: Math.max(end, after.column) } };
}

function originalSpan({ stage, source, position: start }: Omit<Destination, 'name'>): Span {
  const file = stage.original(source);
  const line = file.ok ? file.value.line(start.line) : '';
  const next = ReverseIndex.of(stage, source)
    .columnsOn(start.line)
    .find((column) => column > start.column);
  return { start, end: { line: start.line, column: originalEnd(line, start.column, next) } };
}

/** Every generated position of an original position, sorted and without duplicates. */
function placesOf({ stage, source }: StageSource, position: Position): Position[] {
  return ReverseIndex.of(stage, source)
    .generatedFor(position)
    .sort(comparePositions)
    .filter((place, index, all) => {
      const previous = all[index - 1];
      return !previous || comparePositions(place, previous) !== 0;
    })
    .slice(0, LIMITS.generatedPlaces);
}

/**
 * All generated spans with the same original as `path`, and the index of the one that it started
 * from.
 */
function placesForPath(first: Stage, path: MappingPath): Pick<Link, 'generatedSpans' | 'place'> {
  const { mapping, position, landing } = path.first;
  if (landing === 'range') return { generatedSpans: [generatedSpan(first, position)], place: 0 };
  if (mapping?.start.line !== position.line)
    return { generatedSpans: [characterAt(position)], place: 0 };
  const { destination } = path;
  const all = destination ? placesOf(destination, destination.position) : [];
  const place = all.findIndex((start) => comparePositions(start, mapping.start) === 0);
  const starts = place === -1 ? [mapping.start] : all;
  return {
    generatedSpans: starts.map((start) => generatedSpan(first, start)),
    place: Math.max(place, 0),
  };
}

export function linkFromGenerated(first: Stage, position: Position): Link {
  const path = followChain(first, position);
  return {
    ...toAnswer(path.destination, judgeMappingPath(path)),
    ...placesForPath(first, path),
    addressing: first.addressing,
    stages: toStageSteps(path),
    bindings: bindingsAt(path),
    originalSpan: path.destination && originalSpan(path.destination),
  };
}

function droppedLink(first: Stage, { stage, source }: StageSource, position: Position): Link {
  const text = ReverseIndex.of(stage, source).first()
    ? 'No mapping points here. The build dropped this code, or wrote no mapping for it.'
    : 'The build kept nothing of this file.';
  return {
    ...verdict('unmapped', 'dropped', text),
    original: { source: toSourceRef(stage, source), position, name: null },
    addressing: first.addressing,
    originalSpan: null,
    generatedSpans: [],
    place: 0,
    stages: [],
    bindings: [],
  };
}

export function linkFromOriginal(first: Stage, target: StageSource, at: Position): Link {
  const { stage, source } = target;
  const column = ReverseIndex.of(stage, source)
    .columnsOn(at.line)
    .findLast((start) => start <= at.column);
  const starts = column === undefined ? [] : placesOf(target, { line: at.line, column });
  if (column === undefined || !starts[0]) return droppedLink(first, target, at);

  // A range mapping maps character by character.
  const isRange = stage === first && starts.every((start) => first.map.mappingAt(start)?.isRange);
  const shift = isRange ? at.column - column : 0;
  const position = { line: at.line, column: column + shift };
  const places = starts.map((start) => ({ line: start.line, column: start.column + shift }));
  const path = followChain(first, places[0] ?? starts[0]);
  const name = path.destination?.name ?? null;
  return {
    ...EXACT,
    original: { source: toSourceRef(stage, source), position, name },
    addressing: first.addressing,
    originalSpan: originalSpan({ stage, source, position }),
    generatedSpans: places.map((start) => generatedSpan(first, start)),
    place: 0,
    stages: toStageSteps(path),
    bindings: bindingsAt(path),
  };
}

export function linkFromSource(first: Stage, target: StageSource): Link {
  const start = ReverseIndex.of(target.stage, target.source).first();
  return linkFromOriginal(first, target, start ?? START);
}
