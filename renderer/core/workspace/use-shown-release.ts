import { useCallback } from 'react';
import type { Result } from '../../../app/base/failure';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';
import { useSelectionStore } from '../selection/selection-store';
import { chosenBuild, findBuild, showsExample } from './open-builds';
import { useWorkspaceStore } from './workspace-store';

const NO_NAME: Result<string | null> = { ok: true, value: null };

/** The name of the release whose code is selected. Null with no selection, and for an example. */
export function useShownRelease(): string | null {
  const build = useSelectionStore((state) => (showsExample(state) ? null : chosenBuild(state)));
  const listed = useWorkspaceStore(({ workspace }) => findBuild(workspace, build)?.release);
  // Pages and installed packages are not in the list of builds.
  const unlisted = listed === undefined ? build : null;
  const reply = useReply<string | null>(
    useCallback(
      async () => (unlisted === null ? NO_NAME : host.call('releaseName', { build: unlisted })),
      [unlisted],
    ),
  );
  return listed ?? (reply?.ok ? reply.value : null);
}
