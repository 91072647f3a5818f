import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'pathe';
import { LIMITS } from '../../app/base/limits';
import type { Watch } from '../../app/base/ports';

/** A build writes many files, so wait until there has been no change for this long. */
const DEBOUNCE_MILLISECONDS = 250;

/** Uses one watcher for each folder, since recursive watching on Linux uses one for each file. */
export const watchFolders: Watch = (root, folders, onChange) => {
  let timer: NodeJS.Timeout | undefined;
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, DEBOUNCE_MILLISECONDS).unref();
  };
  const start = (folder: string, onlyName?: string): FSWatcher[] => {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        if (onlyName === undefined || name === onlyName) changed();
      });
      return [watcher.on('error', changed)];
    } catch {
      return []; // The folder is gone, or the system is out of watchers. Carry on unwatched.
    }
  };

  // Builds often delete and recreate their output folder. Only a watcher on its parent sees that.
  const watchers = [
    ...start(dirname(root), basename(root)),
    ...folders.slice(0, LIMITS.watchedFolders).flatMap((folder) => start(folder)),
  ];
  // The timer is not cleared: its change may have come after the scan that replaces these watchers.
  return () => {
    for (const watcher of watchers) watcher.close();
  };
};
