import { create } from 'zustand';
import type { CrashChanges } from '../../../app/api/changes';
import { changesQueryOf } from '../../../app/api/present/changes-query';
import type { Trace } from '../../../app/api/report';
import type { Result } from '../../../app/base/failure';
import { allBuilds } from '../../core/workspace/open-builds';
import { useWorkspaceStore } from '../../core/workspace/workspace-store';
import { host } from '../../host';
import { createRequestTokens } from '../../host/request-token';
import { useCrashStore } from '../crash-store';

interface ChangesState {
  /** The crash that was last compared. */
  readonly crash: readonly Trace[];
  /** Null until it arrives. Its value is null if the crash has no frame to compare. */
  readonly reply: Result<CrashChanges | null> | null;
  /** The function whose source is shown side by side. */
  readonly shownIndex: number;
}

export const useChangesStore = create<ChangesState>(() => ({
  crash: [],
  reply: null,
  shownIndex: 0,
}));

const startRequest = createRequestTokens();

export async function loadChanges(crash: readonly Trace[]): Promise<void> {
  const request = startRequest();
  if (crash !== useChangesStore.getState().crash) useChangesStore.setState({ crash, reply: null });
  const builds = allBuilds(useWorkspaceStore.getState().workspace);
  // The chosen release may have been closed since.
  if (!builds.some(({ release }) => release === useCrashStore.getState().comparedRelease))
    useCrashStore.setState({ comparedRelease: undefined });
  const query = changesQueryOf(crash);
  const since = useCrashStore.getState().comparedRelease;
  const reply: ChangesState['reply'] = query
    ? await host.call('crashChanges', { ...query, since })
    : { ok: true, value: null };
  if (request.isCurrent()) useChangesStore.setState({ reply });
}

export function compareWith(comparedRelease: string): Promise<void> {
  useCrashStore.setState({ comparedRelease });
  return loadChanges(useChangesStore.getState().crash);
}
