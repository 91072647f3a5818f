import { create } from 'zustand';
import type { MappingSpan } from '../../../app/api/code';
import type { Link } from '../../../app/api/views';
import { comparePositions, type Position, type Span } from '../../../app/base/position';
import { linkAt } from '../../core/selection/links';
import { type Side, useSelectionStore } from '../../core/selection/selection-store';
import { createRequestTokens } from '../../host/request-token';
import { counterpartsAt, segmentAt } from '../segments';

export interface Hover {
  readonly side: Side;
  readonly position: Position;
  /** What to outline in each editor. */
  readonly spans: Readonly<Record<Side, readonly Span[]>>;
  /** Null until the engine has answered. */
  readonly link: Link | null;
  /**
   * The most recent link, perhaps of an earlier position. The status bar shows it to avoid flicker.
   */
  readonly latestLink: Link | null;
}

interface HoverState {
  readonly hover: Hover | null;
  /** The segments in and around the visible part of each editor. */
  readonly segments: Readonly<Record<Side, readonly MappingSpan[]>>;
}

export const useHoverStore = create<HoverState>(() => ({
  hover: null,
  segments: { original: [], generated: [] },
}));

// A new selection may load other text, which the hover's positions do not refer to.
useSelectionStore.subscribe(({ selection }, before) => {
  if (selection !== before.selection) useHoverStore.setState({ hover: null });
});

const startRequest = createRequestTokens();

export function setSegments(side: Side, segments: readonly MappingSpan[]): void {
  useHoverStore.setState((state) => ({ segments: { ...state.segments, [side]: segments } }));
}

export function spansOf(link: Link, shownSource: string | null | undefined): Hover['spans'] {
  const isShown = link.originalSpan && link.original?.source.key === shownSource;
  return { original: isShown ? [link.originalSpan] : [], generated: link.generatedSpans };
}

function isUnmoved(side: Side, position: Position): boolean {
  const { hover, segments } = useHoverStore.getState();
  if (hover?.side !== side) return false;
  if (comparePositions(hover.position, position) === 0) return true;
  const segment = segmentAt(segments[side], position);
  return (
    segment !== null &&
    segment.kind !== 'range' &&
    segment === segmentAt(segments[side], hover.position)
  );
}

export async function hoverAt(side: Side, position: Position | null): Promise<void> {
  const { hover, segments } = useHoverStore.getState();
  const { panes, selection } = useSelectionStore.getState();
  const pane = panes[side];
  if (position && isUnmoved(side, position)) return;
  const request = startRequest();
  if (!pane || pane.hasNoMap || !position) return useHoverStore.setState({ hover: null });

  // Outline from the loaded segments first, so that a busy engine does not delay the hover.
  const near = counterpartsAt(side, position, segments);
  const latestLink = hover?.latestLink ?? null;
  useHoverStore.setState({ hover: { side, position, spans: near, link: null, latestLink } });
  const link = await linkAt(pane, position);
  if (!link.ok || !request.isCurrent() || useSelectionStore.getState().selection !== selection)
    return;
  const spans = spansOf(link.value, panes.original?.source);
  useHoverStore.setState({
    hover: { side, position, spans, link: link.value, latestLink: link.value },
  });
}
