import type { ReactNode } from 'react';
import { formatPosition, type Position } from '../../app/base/position';
import './clipped-path.css';

interface Props {
  readonly path: string;
  readonly position?: Position;
}

/** A path that truncates its folders before its file name when space is short. */
export function ClippedPath({ path, position }: Props): ReactNode {
  const nameStart = path.lastIndexOf('/') + 1;
  const suffix = position ? `:${formatPosition(position)}` : '';
  return (
    <span className="clipped-path" title={path}>
      <span className="clipped quiet">{path.slice(0, nameStart)}</span>
      <span className="clipped">{path.slice(nameStart) + suffix}</span>
    </span>
  );
}
