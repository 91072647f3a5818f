import { useEffect } from 'react';
import { host } from '../host';
import { showTool } from '../tools/tools-store';
import { MENU_COMMANDS } from './all-commands';
import { openDropped } from './open-files';
import { perform } from './use-keys';
import { useLaunchStore } from './workspace-events';

/** Runs what the user chose in a menu of the desktop. */
export function useMenus(): void {
  useEffect(() => {
    let isListening = true;
    host.subscribe((event) => {
      if (!isListening) return;
      if (event.type === 'command') perform(MENU_COMMANDS[event.command]);
      else if (event.type === 'tool') showTool(event.tool);
    });
    return () => {
      isListening = false;
    };
  }, []);
}

/**
 * Submits the reports named at launch. This runs after the last session is restored, which would
 * replace them.
 */
export function useLaunchReports(): void {
  const reports = useLaunchStore((state) => state.launchReports);
  useEffect(() => {
    if (!reports) return;
    useLaunchStore.setState({ launchReports: null });
    openDropped(reports);
  }, [reports]);
}
