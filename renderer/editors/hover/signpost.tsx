import { ArrowDown, ArrowUp, FileCode, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatOriginal } from '../../../app/api/present/frame-text';
import type { Link } from '../../../app/api/views';
import { comparePositions, formatGenerated } from '../../../app/base/position';
import { plural } from '../../../app/base/wording/quantities';
import type { Side } from '../../core/selection/panes-slice';
import type { Box } from '../monaco/boxes';
import type { CodeView } from '../monaco/code-view';

interface Props {
  readonly icon: LucideIcon;
  readonly place: string;
  readonly remark: string;
  /** The point that the connector leads to. The signpost stands on the side of it away from the hover. */
  readonly foot: Box;
  readonly side: Side;
}

const INSET = 24;
const WAYS = {
  elsewhere: { icon: FileCode, words: 'in another file' },
  above: { icon: ArrowUp, words: 'above' },
  below: { icon: ArrowDown, words: 'below' },
};

/** Says where a partner is that the editor on `side` does not show. Null where there is none. */
export function signpostFor(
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
  const wayInFile = isAbove ? WAYS.above : WAYS.below;
  const way = isElsewhere ? WAYS.elsewhere : wayInFile;
  const frame = view.viewport.frame();
  const x = side === 'original' ? frame.right - INSET : frame.left + INSET;
  const y = way === WAYS.below ? frame.bottom - INSET : frame.top + INSET;
  const others =
    side === 'generated' && generatedSpans.length > 1
      ? `, first of ${plural(generatedSpans.length, 'place')}`
      : '';
  return {
    icon: way.icon,
    place:
      side === 'original' && original
        ? formatOriginal(original)
        : formatGenerated(position, addressing),
    remark: way.words + others,
    foot: { left: x, right: x, top: y, bottom: y },
    side,
  };
}

export function Signpost({ icon: Icon, place, remark, foot, side }: Props): ReactNode {
  return (
    <div className={`signpost signpost-${side}`} style={{ left: foot.left, top: foot.top }}>
      <Icon />
      <span className="code">{place.slice(place.lastIndexOf('/') + 1)}</span> {remark}
    </div>
  );
}
