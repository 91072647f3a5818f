import type { Piece } from '../../../app/api/code';
import type { Link } from '../../../app/api/views';
import { comparePositions, type Position, type Span } from '../../../app/base/position';
import { linkAt } from '../../core/selection/links';
import type { Side } from '../../core/selection/panes-slice';
import { createRequestTokens } from '../../host/request-token';
import type { SliceCreator } from '../../store';
import { partnersAt, pieceAt } from '../pieces';

export interface Hover {
  readonly side: Side;
  readonly position: Position;
  /** What to outline in each editor. */
  readonly spans: Readonly<Record<Side, readonly Span[]>>;
  /** Null until the engine has answered. */
  readonly link: Link | null;
  /** The latest answer on the mouse's way here. Shown meanwhile, it keeps the status bar still. */
  readonly latestLink: Link | null;
}

export interface HoverSlice {
  readonly hover: Hover | null;
  /** The segments in and around the view of each editor. */
  readonly pieces: Readonly<Record<Side, readonly Piece[]>>;
  setPieces(side: Side, pieces: readonly Piece[]): void;
  hoverAt(side: Side, position: Position | null): Promise<void>;
}

export function spansOf(link: Link, shownSource: string | null | undefined): Hover['spans'] {
  const isShown = link.originalSpan && link.original?.source.key === shownSource;
  return { original: isShown ? [link.originalSpan] : [], generated: link.generatedSpans };
}

export const createHoverSlice: SliceCreator<HoverSlice> = (set, get) => {
  const startRequest = createRequestTokens();

  function isUnmoved(side: Side, position: Position): boolean {
    const { hover, pieces } = get();
    if (hover?.side !== side) return false;
    if (comparePositions(hover.position, position) === 0) return true;
    const piece = pieceAt(pieces[side], position);
    return (
      piece !== null && piece.kind !== 'range' && piece === pieceAt(pieces[side], hover.position)
    );
  }

  return {
    hover: null,
    pieces: { original: [], generated: [] },
    setPieces: (side, pieces) => set({ pieces: { ...get().pieces, [side]: pieces } }),

    async hoverAt(side, position) {
      const { hover, panes, pieces, selection } = get();
      const pane = panes[side];
      if (position && isUnmoved(side, position)) return;
      const request = startRequest();
      if (!pane || !position) return set({ hover: null });

      // The pieces at hand give the outlines at once, however busy the engine is.
      const near = partnersAt(side, position, pieces);
      const latestLink = hover?.latestLink ?? null;
      set({ hover: { side, position, spans: near, link: null, latestLink } });
      const link = await linkAt(pane, position);
      if (!link.ok || !request.isCurrent() || get().selection !== selection) return;
      const spans = spansOf(link.value, panes.original?.source);
      set({ hover: { side, position, spans, link: link.value, latestLink: link.value } });
    },
  };
};
