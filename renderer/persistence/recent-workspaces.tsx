import type { ReactNode } from 'react';
import { useStore } from '../store';
import { HistoryList } from './history-list';
import { workspaceRow } from './history-rows';

const SHOWN = 3;

/** For the welcome screen. The history and the menu list them all. */
export function RecentWorkspaces(): ReactNode {
  const workspaces = useStore((store) => store.savedHistory.workspaces);
  const reopen = useStore((store) => store.reopenWorkspace);
  if (workspaces.length === 0) return null;
  const rows = workspaces.slice(0, SHOWN).map(workspaceRow);
  return (
    <div className="recent-workspaces">
      <h2 className="history-heading quiet">Recent</h2>
      <HistoryList label="Recent workspaces" rows={rows} onOpen={reopen} />
    </div>
  );
}
