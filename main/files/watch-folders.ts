import { type FSWatcher, watch } from 'node:fs';
import { basename, dirname } from 'pathe';
import { LIMITS } from '../../app/base/limits';
import type { Watch } from '../../app/base/ports';

/** A build writes many files. The folder is indexed again once it has been quiet this long. */
const QUIET_MILLISECONDS = 250;

/** One watcher for each folder: recursive watching on Linux takes one for each file. */
export const watchFolders: Watch = (root, folders, onChange) => {
  let timer: NodeJS.Timeout | undefined;
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, QUIET_MILLISECONDS).unref();
  };
  const start = (folder: string, onlyName?: string): FSWatcher[] => {
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        if (onlyName === undefined || name === onlyName) changed();
      });
      return [watcher.on('error', changed)];
    } catch {
      return []; // It is gone, or the system has no watchers left. The files still open.
    }
  };

  // Builds often delete their output folder and make it anew, which only its parent sees.
  const watchers = [
    ...start(dirname(root), basename(root)),
    ...folders.slice(0, LIMITS.watchedFolders).flatMap((folder) => start(folder)),
  ];
  // A pending change still fires, since it may have come after the scan that replaces these.
  return () => {
    for (const watcher of watchers) watcher.close();
  };
};
