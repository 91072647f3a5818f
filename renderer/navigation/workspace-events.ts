import { create } from 'zustand';
import type { HostEvent, LaunchReport } from '../../app/api/host-api';
import { notify } from '../core/notice-store';
import { refreshWorkspace, reloadBuildList } from '../core/workspace/refresh-workspace';
import { useFilesStore } from '../files/files-store';

/** Report files named when the app was launched. They wait here until the page is rendered. */
export const useLaunchStore = create<{ readonly launchReports: readonly File[] | null }>(() => ({
  launchReports: null,
}));

function toFile({ name, bytes }: LaunchReport): File {
  return new File([bytes], name);
}

export function receiveWorkspaceEvent(event: HostEvent): void {
  if (event.type === 'notice') notify(event.reason);
  else if (event.type === 'indexing') useFilesStore.setState({ indexing: event });
  else if (event.type === 'indexed') useFilesStore.setState({ indexing: null });
  else if (event.type === 'reports')
    useLaunchStore.setState({ launchReports: event.reports.map(toFile) });
  else if (event.type === 'fetched') reloadBuildList();
  else if (event.type === 'opened') refreshWorkspace();
  else if (event.type === 'changed' || event.type === 'closed') refreshWorkspace(true);
}
