import type { ReactNode } from 'react';
import './clipped-path.css';

interface Props {
  readonly path: string;
  /** Follows the file's name, as a position does. */
  readonly suffix?: string;
}

/** Where room is short, the folders give way before the file's name. */
export function ClippedPath({ path, suffix = '' }: Props): ReactNode {
  const nameStart = path.lastIndexOf('/') + 1;
  return (
    <span className="clipped-path" title={path}>
      <span className="clipped quiet">{path.slice(0, nameStart)}</span>
      <span className="clipped">{path.slice(nameStart) + suffix}</span>
    </span>
  );
}
