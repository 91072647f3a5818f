import type { CSSProperties, ReactNode } from 'react';
import { characterAt, spanContains } from '../../../app/base/position';
import { currentSpan } from '../../core/selection/links';
import {
  type LinkSelection,
  linkSelection,
  type Side,
  useSelectionStore,
} from '../../core/selection/selection-store';
import type { Box } from '../monaco/boxes';
import type { CodeView } from '../monaco/code-view';
import { useViewChanges } from '../use-view-changes';
import { Connector } from './connector';
import { HoverCard } from './hover-card';
import { type Hover, spansOf, useHoverStore } from './hover-store';
import { OffscreenLabel, offscreenLabelFor } from './offscreen-label';
import './link-overlay.css';

export type Views = Readonly<Record<Side, CodeView | null>>;

const OTHER_SIDE: Record<Side, Side> = { original: 'generated', generated: 'original' };
/** Spans beyond this number get an outline but no connector. */
const MAX_CONNECTORS = 8;

function toStyle({ left, top, right, bottom }: Box): CSSProperties {
  return { left, top, width: right - left, height: bottom - top };
}

function Outlines({ side, boxes }: { readonly side: Side; readonly boxes: Box[] }): ReactNode {
  // Keyed by index, since moving an element costs less than replacing it.
  return boxes.map((box, index) => (
    <div key={index} className="mark-hover" data-side={side} style={toStyle(box)} />
  ));
}

function HoverLink({ views, hover }: { readonly views: Views; readonly hover: Hover }): ReactNode {
  const { side, position, spans, link } = hover;
  const shownSource = useSelectionStore((state) => state.panes.original?.source);
  const other = OTHER_SIDE[side];
  const boxesOf = (of: Side): Box[][] => views[of]?.viewport.boxesOf(spans[of]) ?? [];
  const [own, counterparts] = [boxesOf(side), boxesOf(other).filter(({ length }) => length > 0)];
  const [under] = views[side]?.viewport.boxesOf([characterAt(position)]).flat() ?? [];
  const hovered = own[spans[side].findIndex((span) => spanContains(span, position))] ?? own[0];
  const from = hovered?.find(({ top }) => top === under?.top) ?? under;

  const otherView = views[other];
  const label =
    link &&
    otherView &&
    counterparts.length === 0 &&
    offscreenLabelFor(link, other, otherView, shownSource);
  const ends = label
    ? [label.anchor]
    : counterparts.slice(0, MAX_CONNECTORS).flatMap(([first]) => first ?? []);
  return (
    <>
      <Outlines side={side} boxes={own.flat()} />
      <Outlines side={other} boxes={counterparts.flat()} />
      {from && <Connector look="hover" from={from} to={ends} />}
      {label && <OffscreenLabel {...label} />}
      {from && link && (
        <HoverCard key={`${side} ${from.left} ${from.top}`} link={link} beside={from} />
      )}
    </>
  );
}

/** The connector between the two sides of a selection that was made in an editor. */
function PinnedLink({
  views,
  selection: { link },
}: {
  readonly views: Views;
  readonly selection: LinkSelection;
}): ReactNode {
  const shownSource = useSelectionStore((state) => state.panes.original?.source);
  const span = currentSpan(link);
  const from = views.original?.viewport.boxesOf(spansOf(link, shownSource).original).flat().at(-1);
  const [to] = (span && views.generated?.viewport.boxesOf([span]).flat()) ?? [];
  return from && to && <Connector look="pinned" from={from} to={[to]} />;
}

/**
 * Draws outlines and connectors over both editors. A Monaco decoration would repaint every tint.
 */
export function LinkOverlay({ views }: { readonly views: Views }): ReactNode {
  const hover = useHoverStore((state) => state.hover);
  const selection = useSelectionStore(linkSelection);
  // Render again when the segments change, since name hints and pretty-printing then move the text.
  useHoverStore((state) => state.segments);
  useViewChanges(views.original);
  useViewChanges(views.generated);
  return (
    <div className="link-overlay">
      {selection?.pickedIn && <PinnedLink views={views} selection={selection} />}
      {hover && <HoverLink views={views} hover={hover} />}
    </div>
  );
}
