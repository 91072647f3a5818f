import type { Command } from '../../core/commands/command';
import { showSidebarTab } from '../../core/layout-store';
import { pickFiles } from '../../host/browser-files';
import { useCrashStore } from '../crash-store';
import { submitFiles } from '../submit-report';
import { chooseBaseline } from './baseline';
import { openGroup } from './group-log';
import { closeGroup, useLogStore } from './log-store';

async function openLog(): Promise<void> {
  const files = await pickFiles(false);
  if (files.length > 0) await submitFiles(files);
}

function hasLog(): boolean {
  return useLogStore.getState().log !== null;
}

function showTable(): void {
  useCrashStore.setState({ isEditingReport: false });
  showSidebarTab('crash');
  closeGroup();
}

/** The crash before or after the open one in its group, if one was kept. */
function neighbourOccurrence(by: 1 | -1): { group: string; index: number } | null {
  const { log, opened } = useLogStore.getState();
  const group = log?.summary.groups.find(({ id }) => id === opened?.group);
  if (!group || !opened) return null;
  const index = opened.occurrence.index + by;
  return index >= 0 && index < group.keptCrashes ? { group: group.id, index } : null;
}

function step(title: string, by: 1 | -1, key: string): Command {
  return {
    title,
    keys: [key],
    run() {
      const next = neighbourOccurrence(by);
      return next && openGroup(next.group, next.index);
    },
    isAvailable: () => neighbourOccurrence(by) !== null,
  };
}

export const OPEN_LOG: Command = { title: 'Open a log', keys: [], run: openLog };
export const NEXT_OCCURRENCE = step('Go to the next crash in the group', 1, 'F8');
export const PREVIOUS_OCCURRENCE = step('Go to the previous crash in the group', -1, 'Shift+F8');

export const LOG_COMMANDS: readonly Command[] = [
  OPEN_LOG,
  { title: "Show the log's groups", keys: [], run: showTable, isAvailable: hasLog },
  {
    title: 'Compare the log with an earlier one',
    keys: [],
    run() {
      showTable();
      return chooseBaseline();
    },
    isAvailable: hasLog,
  },
  NEXT_OCCURRENCE,
  PREVIOUS_OCCURRENCE,
];
