import { ArrowDown, ArrowUp, FileCode, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatOriginal } from '../../../app/api/present/frame-text';
import type { Link } from '../../../app/api/views';
import { comparePositions, formatGenerated } from '../../../app/base/position';
import { plural } from '../../../app/base/wording/quantities';
import type { Side } from '../../core/selection/selection-store';
import type { Box } from '../monaco/boxes';
import type { CodeView } from '../monaco/code-view';

interface Props {
  readonly icon: LucideIcon;
  readonly place: string;
  readonly remark: string;
  /** Where the connector ends. The label extends from this point away from the hovered editor. */
  readonly anchor: Box;
  readonly side: Side;
}

const INSET = 24;
const DIRECTIONS = {
  elsewhere: { icon: FileCode, words: 'in another file' },
  above: { icon: ArrowUp, words: 'above' },
  below: { icon: ArrowDown, words: 'below' },
};

/**
 * The label for a counterpart that the editor on `side` does not show. Null if there is no
 * counterpart.
 */
export function offscreenLabelFor(
  link: Link,
  side: Side,
  view: CodeView,
  shownSource: string | null | undefined,
): Props | null {
  const { original, generatedSpans, addressing } = link;
  const position = side === 'original' ? original?.position : generatedSpans[0]?.start;
  if (!position) return null;
  const isElsewhere = side === 'original' && original?.source.key !== shownSource;
  const isAbove = comparePositions(position, view.viewport.visibleSpan().start) < 0;
  const directionInFile = isAbove ? DIRECTIONS.above : DIRECTIONS.below;
  const direction = isElsewhere ? DIRECTIONS.elsewhere : directionInFile;
  const frame = view.viewport.frame();
  const x = side === 'original' ? frame.right - INSET : frame.left + INSET;
  const y = direction === DIRECTIONS.below ? frame.bottom - INSET : frame.top + INSET;
  const others =
    side === 'generated' && generatedSpans.length > 1
      ? `, first of ${plural(generatedSpans.length, 'place')}`
      : '';
  return {
    icon: direction.icon,
    place:
      side === 'original' && original
        ? formatOriginal(original)
        : formatGenerated(position, addressing),
    remark: direction.words + others,
    anchor: { left: x, right: x, top: y, bottom: y },
    side,
  };
}

export function OffscreenLabel({ icon: Icon, place, remark, anchor, side }: Props): ReactNode {
  return (
    <div
      className={`offscreen-label offscreen-label-${side}`}
      style={{ left: anchor.left, top: anchor.top }}
    >
      <Icon />
      <span className="code">{place.slice(place.lastIndexOf('/') + 1)}</span> {remark}
    </div>
  );
}
