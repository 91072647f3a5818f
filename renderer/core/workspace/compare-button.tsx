import { GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import type { WorkspaceView } from '../../../app/api/views';
import type { Command } from '../commands/command';
import { showFullView } from '../layout-store';
import { allBuilds } from './open-builds';
import { useWorkspaceStore } from './workspace-store';
import './compare-button.css';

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
export function CompareButton({ className }: { readonly className: string }): ReactNode {
  const hasSeveral = useWorkspaceStore(({ workspace }) => releaseNames(workspace).length > 1);
  return (
    hasSeveral && (
      <button
        type="button"
        className={`compare-button ${className}`}
        onClick={() => COMPARE_RELEASES.run()}
      >
        <GitCompareArrows />
        Compare releases
      </button>
    )
  );
}
