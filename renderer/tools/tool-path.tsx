import type { ReactNode } from 'react';
import { ClippedPath } from '../design/clipped-path';

export function ToolPath({ path }: { readonly path: string }): ReactNode {
  return (
    <span className="tool-path">
      <ClippedPath path={path} />
    </span>
  );
}
