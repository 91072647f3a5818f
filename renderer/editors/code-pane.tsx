import { ChevronsDown, ChevronsUp } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Excerpt, Link } from '../../app/api/views';
import { formatPosition, type Position, type Span } from '../../app/position';
import { formatOriginal } from '../../app/present/frame-text';
import { useStore } from '../store';
import { CodeView } from './monaco/code-view';
import { covers, endOf } from './rows';
import type { Side } from './selection-slice';

interface Props {
  readonly side: Side;
  readonly source: string | null;
  readonly excerpt: Excerpt;
}

function spansOf(link: Link | undefined, source: string | null): readonly Span[] {
  if (source === null) return link?.generatedSpans ?? [];
  return link?.originalSpan && link.original?.source.key === source ? [link.originalSpan] : [];
}

function placeOf({ original, generatedSpans }: Link, side: Side): string | null {
  if (side === 'original') return original && formatOriginal(original);
  return generatedSpans[0] ? formatPosition(generatedSpans[0].start) : null;
}

function useCodeView(side: Side): [(element: HTMLDivElement | null) => void, CodeView | null] {
  const [container, setContainer] = useState<HTMLDivElement | null>(null);
  const [view, setView] = useState<CodeView | null>(null);
  useEffect(() => {
    if (!container) return undefined;
    const { hoverAt, pick } = useStore.getState();
    const created = new CodeView(container, {
      label: `The ${side} code`,
      onHover: (position) => hoverAt(side, position),
      onPick: (position) => pick(side, position),
    });
    setView(created);
    return () => created.dispose();
  }, [container, side]);
  return [setContainer, view];
}

export function CodePane({ side, source, excerpt }: Props): ReactNode {
  const selection = useStore(({ selection }) => (selection?.kind === 'link' ? selection : null));
  const hover = useStore((store) => store.hover);
  const showAround = useStore((store) => store.showAround);
  const [attach, view] = useCodeView(side);
  /** Where to stay when a neighbouring part of the file has loaded. */
  const anchor = useRef<Position | null>(null);

  useEffect(() => view?.show(excerpt), [view, excerpt]);

  useEffect(() => {
    const spans = spansOf(selection?.link, source);
    view?.mark('selected', spans, side === 'original');
    const target = anchor.current ?? (selection?.pickedIn === side ? null : spans[0]?.start);
    anchor.current = null;
    if (target && covers(excerpt, target)) view?.reveal(target);
  }, [view, excerpt, selection, source, side]);

  useEffect(() => view?.mark('hover', spansOf(hover?.link, source)), [view, hover, source]);

  const showMore = (position: Position | undefined): void => {
    anchor.current = position ?? null;
    if (position) showAround(side, position);
  };
  const isPartnerHidden =
    hover !== null &&
    hover.side !== side &&
    !spansOf(hover.link, source).some(({ start }) => view?.isVisible(start));
  const partner = isPartnerHidden && placeOf(hover.link, side);

  return (
    <div className="code-pane">
      {excerpt.hasEarlier && (
        <button type="button" className="code-more" onClick={() => showMore(excerpt.rows[0])}>
          <ChevronsUp /> Show the earlier part of this large file
        </button>
      )}
      <div ref={attach} className="code-editor" />
      {excerpt.hasLater && (
        <button type="button" className="code-more" onClick={() => showMore(endOf(excerpt))}>
          <ChevronsDown /> Show the later part of this large file
        </button>
      )}
      {partner && (
        <div className="code-partner">
          <span className="code clipped">{partner}</span> Click to go there
        </div>
      )}
    </div>
  );
}
