import type { Piece, SourcePlace } from '../../app/api/code';
import {
  characterAt,
  comparePositions,
  type Position,
  type Span,
  START,
} from '../../app/base/position';
import { lastWhere } from '../../app/base/support/search';
import type { Side } from '../core/selection/panes-slice';

const TINTS = 8;

export function spanOf({ line, column, end }: Piece): Span {
  return { start: { line, column }, end: { line, column: end } };
}

export function pieceAt(pieces: readonly Piece[], position: Position): Piece | null {
  const piece =
    pieces[lastWhere(pieces.length, (at) => comparePositions(pieces[at] ?? START, position) <= 0)];
  return piece?.line === position.line && position.column < piece.end ? piece : null;
}

/** Partners share their original position, so they share a tint with no need to know each other. */
export function tintOf({ line, column }: SourcePlace): number {
  return (column + 3 * line) % TINTS;
}

/** The spans, on both sides, of the pieces that have the same original as the one at a position. */
export function partnersAt(
  side: Side,
  position: Position,
  pieces: Readonly<Record<Side, readonly Piece[]>>,
): Record<Side, Span[]> {
  const piece = pieceAt(pieces[side], position);
  const own = piece?.original;
  if (!own) {
    const alone = piece ? spanOf(piece) : characterAt(position);
    return { original: [], generated: side === 'generated' ? [alone] : [] };
  }
  const isPartner = ({ original }: Piece): boolean =>
    original?.source === own.source && comparePositions(original, own) === 0;
  return {
    original: pieces.original.filter(isPartner).map(spanOf),
    generated: pieces.generated.filter(isPartner).map(spanOf),
  };
}
