import { useCallback, useState } from 'react';
import type { ReleaseSizeReport } from '../../../../app/api/sizes';
import type { Result } from '../../../../app/base/failure';
import { useWorkspaceStore } from '../../../core/workspace/workspace-store';
import { host } from '../../../host';
import { useReply } from '../../../host/use-reply';

interface ReleaseReport {
  /** Null while a release is measured for the first time. After a rebuild, the last reply stays. */
  readonly reply: Result<ReleaseSizeReport> | null;
  readonly measureAgain: () => void;
}

/** The sizes of the release of `build`. While the view is hidden, nothing new is measured. */
export function useReleaseReport(build: string, release: string, isShown: boolean): ReleaseReport {
  const revision = useWorkspaceStore((state) => state.workspaceRevision);
  const [asked, setAsked] = useState({ build, release, revision });
  const reply = useReply(
    useCallback(() => host.call('releaseSize', { build: asked.build }), [asked]),
  );
  const [last, setLast] = useState(reply);
  if (reply && reply !== last) setLast(reply);

  // Selecting another chunk of the same release reuses the measurement.
  const isCovered =
    asked.build === build ||
    (reply?.ok === true && reply.value.chunks.some((chunk) => chunk.build === build));
  const measureAgain = (): void => setAsked({ build, release, revision });
  if (isShown && (!isCovered || asked.revision !== revision)) measureAgain();

  const isSameRelease = last?.ok === true && last.value.release === asked.release;
  return { reply: reply ?? (isSameRelease ? last : null), measureAgain };
}
