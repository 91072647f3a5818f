import type { CSSProperties, ReactNode } from 'react';
import { characterAt, spanContains } from '../../../app/base/position';
import { currentSpan } from '../../core/selection/links';
import type { Side } from '../../core/selection/panes-slice';
import { type LinkSelection, linkSelection } from '../../core/selection/selection-slice';
import { useStore } from '../../store';
import type { Box } from '../monaco/boxes';
import type { CodeView } from '../monaco/code-view';
import { useViewChanges } from '../use-view-changes';
import { Connector } from './connector';
import { HoverCard } from './hover-card';
import { type Hover, spansOf } from './hover-slice';
import { Signpost, signpostFor } from './signpost';
import './link-overlay.css';

export type Views = Readonly<Record<Side, CodeView | null>>;

const OTHER_SIDE: Record<Side, Side> = { original: 'generated', generated: 'original' };
/** Further places are outlined, with no line of their own. */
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
  const shownSource = useStore((store) => store.panes.original?.source);
  const other = OTHER_SIDE[side];
  const boxesOf = (of: Side): Box[][] => views[of]?.viewport.boxesOf(spans[of]) ?? [];
  const [own, partners] = [boxesOf(side), boxesOf(other).filter(({ length }) => length > 0)];
  const [under] = views[side]?.viewport.boxesOf([characterAt(position)]).flat() ?? [];
  const hovered = own[spans[side].findIndex((span) => spanContains(span, position))] ?? own[0];
  const from = hovered?.find(({ top }) => top === under?.top) ?? under;

  const otherView = views[other];
  const signpost =
    link && otherView && partners.length === 0 && signpostFor(link, other, otherView, shownSource);
  const ends = signpost
    ? [signpost.foot]
    : partners.slice(0, MAX_CONNECTORS).flatMap(([first]) => first ?? []);
  return (
    <>
      <Outlines side={side} boxes={own.flat()} />
      <Outlines side={other} boxes={partners.flat()} />
      {from && <Connector look="hover" from={from} to={ends} />}
      {signpost && <Signpost {...signpost} />}
      {from && link && (
        <HoverCard key={`${side} ${from.left} ${from.top}`} link={link} beside={from} />
      )}
    </>
  );
}

/** What was picked in an editor keeps its line to its partner. */
function PinnedLink({
  views,
  selection: { link },
}: {
  readonly views: Views;
  readonly selection: LinkSelection;
}): ReactNode {
  const shownSource = useStore((store) => store.panes.original?.source);
  const span = currentSpan(link);
  const from = views.original?.viewport.boxesOf(spansOf(link, shownSource).original).flat().at(-1);
  const [to] = (span && views.generated?.viewport.boxesOf([span]).flat()) ?? [];
  return from && to && <Connector look="pinned" from={from} to={[to]} />;
}

/** Draws over both editors. Monaco would redraw every tint for an outline of its own. */
export function LinkOverlay({ views }: { readonly views: Views }): ReactNode {
  const hover = useStore((store) => store.hover);
  const selection = useStore(linkSelection);
  // Hints and a new layout move the text, and both come with new pieces.
  useStore((store) => store.pieces);
  useViewChanges(views.original);
  useViewChanges(views.generated);
  return (
    <div className="link-overlay">
      {selection?.pickedIn && <PinnedLink views={views} selection={selection} />}
      {hover && <HoverLink views={views} hover={hover} />}
    </div>
  );
}
