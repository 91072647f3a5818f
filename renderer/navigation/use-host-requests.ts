import { useEffect } from 'react';
import { host } from '../host';
import { useStore } from '../store';
import { MENU_COMMANDS } from './all-commands';
import { perform } from './use-keys';

/** Runs what the person chose in a menu of the desktop. */
export function useMenus(): void {
  useEffect(() => {
    let isListening = true;
    host.subscribe((event) => {
      if (!isListening) return;
      if (event.type === 'command') perform(MENU_COMMANDS[event.command]);
      else if (event.type === 'tool') useStore.getState().showTool(event.tool);
    });
    return () => {
      isListening = false;
    };
  }, []);
}

/** Reads the reports named at a launch. By now the last work is back, and cannot replace them. */
export function useHandedReports(): void {
  const reports = useStore((store) => store.handedReports);
  useEffect(() => {
    if (!reports) return;
    useStore.setState({ handedReports: null });
    useStore.getState().openReports(reports);
  }, [reports]);
}
