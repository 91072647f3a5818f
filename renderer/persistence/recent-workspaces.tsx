import type { ReactNode } from 'react';
import { useSavedHistoryStore } from '../core/saved-history-store';
import { reopenWorkspace } from './history-actions';
import { HistoryList } from './history-list';
import { workspaceRow } from './history-rows';

const MAX_SHOWN = 3;

/** For the welcome screen. The history and the menu list them all. */
export function RecentWorkspaces(): ReactNode {
  const workspaces = useSavedHistoryStore((state) => state.savedHistory.workspaces);
  if (workspaces.length === 0) return null;
  const rows = workspaces.slice(0, MAX_SHOWN).map(workspaceRow);
  return (
    <div className="recent-workspaces">
      <h2 className="history-heading quiet">Recent</h2>
      <HistoryList label="Recent workspaces" rows={rows} onOpen={reopenWorkspace} />
    </div>
  );
}
