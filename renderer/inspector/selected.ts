import type { Link } from '../../app/api/views';
import { type Position, spanContains } from '../../app/position';
import type { Store } from '../store';

// What the tabs read from the one selection. Each gives a value that is stable between changes.

export function selectedLink({ selection }: Store): Link | null {
  return selection?.kind === 'link' ? selection.link : null;
}

/** The position that was looked up or, at another of the link's places, the start of that. */
export function selectedPosition({ selection }: Store): Position | null {
  if (selection?.kind !== 'link') return null;
  const { generatedSpans, stages } = selection.link;
  const span = generatedSpans[selection.place];
  const asked = stages[0]?.position;
  if (!span || !asked) return span?.start ?? null;
  return generatedSpans.length === 1 || spanContains(span, asked) ? asked : span.start;
}

/** The number of the segment that a person chose, for as long as it is the selection. */
export function chosenSegmentIndex({ chosenSegment: chosen, selection }: Store): number | null {
  if (!chosen || selection?.kind !== 'link' || selection.build !== chosen.build) return null;
  if (chosen.link === null) return chosen.index;
  const span = selection.link.generatedSpans[selection.place];
  const asked = chosen.link.stages[0]?.position;
  const isAtOtherPlace =
    chosen.link.generatedSpans.length > 1 && span && asked && !spanContains(span, asked);
  return chosen.link === selection.link && !isAtOtherPlace ? chosen.index : null;
}
