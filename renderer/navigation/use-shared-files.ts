import { useEffect } from 'react';
import type { OpenedPath } from '../../app/api/views';
import { showSidebarTab, useLayoutStore } from '../core/layout-store';
import { useReportStore } from '../core/report-store';
import { showOpenedPath } from '../core/workspace/show-build';
import { useWorkspaceStore } from '../core/workspace/workspace-store';
import { goTo } from '../learn/learn-session';
import { openSharedPlayground } from '../learn/playground/playground-runner';

/** Kept in `sessionStorage`, so that reloading a browser tab does not show the file again. */
function shownKey({ shared }: OpenedPath): string {
  return `mapscope.shown.${shared?.openingId}`;
}

async function showShared(opened: OpenedPath): Promise<void> {
  const { playground, selection = null } = opened.shared ?? {};
  if (!playground || useLayoutStore.getState().sidebarTab !== 'learn') {
    showSidebarTab('files');
    await showOpenedPath(opened);
  }
  if (!playground) return;
  openSharedPlayground(opened.name, playground, selection);
  goTo({ kind: 'playground', mode: playground.mode });
}

/** Shows a shared file or a link once it is open, even over a crash or a lesson. */
export function useSharedFiles(): void {
  const workspace = useWorkspaceStore((state) => state.workspace);
  // A report is answered again when a build is opened, and then selects its own frame.
  const isSymbolicating = useReportStore((state) => state.isSymbolicating);
  useEffect(() => {
    if (isSymbolicating) return;
    const unseen = workspace.opened.filter(
      (opened) => opened.shared && !sessionStorage.getItem(shownKey(opened)),
    );
    for (const opened of unseen) sessionStorage.setItem(shownKey(opened), 'true');
    const latest = unseen.at(-1);
    if (latest) showShared(latest);
  }, [workspace, isSymbolicating]);
}
