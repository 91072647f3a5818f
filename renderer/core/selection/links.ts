import type { Answer } from '../../../app/api/report';
import type { Link } from '../../../app/api/views';
import type { Result } from '../../../app/base/failure';
import {
  characterAt,
  comparePositions,
  type Position,
  type Span,
} from '../../../app/base/position';
import { host } from '../../host';
import type { PaneFile } from './selection-store';

export function linkAt({ build, source }: PaneFile, position: Position): Promise<Result<Link>> {
  if (source === null) return host.call('linkFromGenerated', { build, position });
  return host.call('linkFromOriginal', { build, source, position });
}

/** The selected span, among all the generated spans of the link's original position. */
export function currentSpan(link: Link): Span | undefined {
  return link.generatedSpans[link.place];
}

/**
 * Combines a link with a frame's answer. Their original positions can differ, because an inlined
 * function and its caller share one generated position.
 */
export async function withAnswer(build: string, link: Link, answer: Answer): Promise<Link> {
  const { original } = answer;
  const alone = {
    ...link,
    ...answer,
    generatedSpans: link.generatedSpans.slice(link.place, link.place + 1),
    place: 0,
  };
  if (!original) return { ...alone, originalSpan: null };
  const { source, position } = original;
  const isSamePlace =
    link.original?.source.key === source.key &&
    comparePositions(link.original.position, position) === 0;
  if (isSamePlace) return { ...link, ...answer };
  const own = await linkAt({ build, source: source.key }, position);
  const span = own.ok ? own.value.originalSpan : null;
  const isOwn = span && comparePositions(span.start, position) === 0;
  return { ...alone, originalSpan: isOwn ? span : characterAt(position) };
}
