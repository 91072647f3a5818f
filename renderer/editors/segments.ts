import type { MappingSpan, SourcePosition } from '../../app/api/code';
import {
  characterAt,
  comparePositions,
  type Position,
  type Span,
  START,
} from '../../app/base/position';
import { lastWhere } from '../../app/base/support/search';
import type { Side } from '../core/selection/selection-store';

const TINTS = 8;

export function spanOf({ line, column, end }: MappingSpan): Span {
  return { start: { line, column }, end: { line, column: end } };
}

export function segmentAt(
  segments: readonly MappingSpan[],
  position: Position,
): MappingSpan | null {
  const segment =
    segments[
      lastWhere(segments.length, (at) => comparePositions(segments[at] ?? START, position) <= 0)
    ];
  return segment?.line === position.line && position.column < segment.end ? segment : null;
}

/** The tint depends only on the original position, so both sides of a mapping get the same one. */
export function tintOf({ line, column }: SourcePosition): number {
  return (column + 3 * line) % TINTS;
}

/**
 * The spans, in both editors, of the segments with the same original position as the one at
 * `position`.
 */
export function counterpartsAt(
  side: Side,
  position: Position,
  segments: Readonly<Record<Side, readonly MappingSpan[]>>,
): Record<Side, Span[]> {
  const segment = segmentAt(segments[side], position);
  const own = segment?.original;
  if (!own) {
    const alone = segment ? spanOf(segment) : characterAt(position);
    return { original: [], generated: side === 'generated' ? [alone] : [] };
  }
  const isCounterpart = ({ original }: MappingSpan): boolean =>
    original?.source === own.source && comparePositions(original, own) === 0;
  return {
    original: segments.original.filter(isCounterpart).map(spanOf),
    generated: segments.generated.filter(isCounterpart).map(spanOf),
  };
}
