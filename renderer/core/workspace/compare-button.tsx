import { GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import type { WorkspaceView } from '../../../app/api/views';
import { Button } from '../../design/button';
import type { Command } from '../commands/command';
import { showFullView } from '../layout-store';
import { allBuilds } from './open-builds';
import { useWorkspaceStore } from './workspace-store';

export const COMPARE_RELEASES: Command = {
  title: 'Compare two releases',
  keys: [],
  run: () => showFullView('compare'),
};

/** The names of the open releases, in the order in which they were opened. */
export function releaseNames(workspace: WorkspaceView): string[] {
  return [...new Set(allBuilds(workspace).map(({ release }) => release))];
}

/** Shown only while several releases are open. */
export function CompareButton(): ReactNode {
  const hasSeveral = useWorkspaceStore(({ workspace }) => releaseNames(workspace).length > 1);
  return (
    hasSeveral && (
      <Button icon={GitCompareArrows} label="Compare releases" onClick={COMPARE_RELEASES.run} />
    )
  );
}
