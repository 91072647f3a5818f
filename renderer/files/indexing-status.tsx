import { X } from 'lucide-react';
import { basename } from 'pathe';
import type { ReactNode } from 'react';
import type { IndexingProgress } from '../../app/api/host-api';
import { formatCount, plural } from '../../app/base/wording/quantities';
import { closePath } from '../core/workspace/workspace-store';
import { Button } from '../design/button';

export function IndexingStatus({
  progress: { path, done, total },
}: {
  readonly progress: IndexingProgress;
}): ReactNode {
  const count =
    total === null ? plural(done, 'file') : `${formatCount(done)} of ${formatCount(total)}`;
  return (
    <>
      <span className="clipped">
        Indexing {basename(path)}: {count}
      </span>
      <progress
        aria-label="Indexing"
        value={total === null ? undefined : done}
        max={total ?? undefined}
      />
      <Button icon={X} label="Cancel indexing" look="icon" onClick={() => closePath(path)} />
    </>
  );
}
