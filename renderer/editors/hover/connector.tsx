import type { ReactNode } from 'react';
import type { Box } from '../monaco/boxes';

interface Props {
  readonly look: 'hover' | 'pinned';
  readonly from: Box;
  readonly to: readonly Box[];
}

/** An SVG path between the bottom corners of two boxes, so that its ends do not cover text. */
function curve(from: Box, to: Box): string {
  const [left, right] = from.left < to.left ? [from, to] : [to, from];
  const middle = (left.right + right.left) / 2;
  return `M${left.right - 2} ${left.bottom} C${middle} ${left.bottom} ${middle} ${right.bottom} ${right.left + 2} ${right.bottom}`;
}

export function Connector({ look, from, to }: Props): ReactNode {
  return (
    <svg className={`connector connector-${look}`} aria-hidden="true">
      <path d={to.map((box) => curve(from, box)).join(' ')} />
    </svg>
  );
}
