import { useSyncExternalStore } from 'react';
import { useLayoutStore } from '../layout-store';
import { useSelectionStore } from '../selection/selection-store';
import { useWorkspaceStore } from '../workspace/workspace-store';
import { type Command, isAvailable } from './command';

/** The stores that a command with a button may read in its `isAvailable`. */
const STORES = [useSelectionStore, useWorkspaceStore, useLayoutStore];

function subscribe(onChange: () => void): () => void {
  const unsubscribers = STORES.map((store) => store.subscribe(onChange));
  return () => {
    for (const unsubscribe of unsubscribers) unsubscribe();
  };
}

export function useIsAvailable(command: Command): boolean {
  return useSyncExternalStore(subscribe, () => isAvailable(command));
}
