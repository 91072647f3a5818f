import { type FSWatcher, watch } from 'node:fs';
import { basename } from 'pathe';
import { LIMITS } from '../../app/base/limits';
import type { Watch } from '../../app/base/ports';
import { parentOf } from '../../app/base/resolve-path';

/** A build writes many files, so wait until there has been no change for this long. */
const DEBOUNCE_MILLISECONDS = 250;
/** Changes that never stop are still reported this often. */
const MAX_WAIT_MILLISECONDS = 5000;
/**
 * A watcher that sends more than this is closed. On Windows, deleting a watched folder can send
 * events without end (nodejs/node#65837), which would keep a core busy.
 */
const MAX_EVENTS_PER_SECOND = 5000;

function debounce(action: () => void): () => void {
  let quiet: NodeJS.Timeout | undefined;
  let deadline: NodeJS.Timeout | undefined;
  const act = (): void => {
    clearTimeout(quiet);
    clearTimeout(deadline);
    deadline = undefined;
    action();
  };
  return () => {
    clearTimeout(quiet);
    quiet = setTimeout(act, DEBOUNCE_MILLISECONDS).unref();
    deadline ??= setTimeout(act, MAX_WAIT_MILLISECONDS).unref();
  };
}

/** Returns a function that counts an event, and gives the count for the current second. */
function eventCounter(): () => number {
  let second = 0;
  let count = 0;
  return () => {
    const now = Math.floor(Date.now() / 1000);
    count = now === second ? count + 1 : 1;
    second = now;
    return count;
  };
}

/** Uses one watcher for each folder, since recursive watching on Linux uses one for each file. */
export const watchFolders: Watch = (root, folders, onChange) => {
  const changed = debounce(onChange);
  let wasFlooded = false;
  const start = (folder: string, onlyName?: string): FSWatcher[] => {
    const countEvent = eventCounter();
    try {
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        // Windows gives no name when it has dropped events.
        const isRelevant = onlyName === undefined || name === onlyName || name === null;
        if (countEvent() > MAX_EVENTS_PER_SECOND) {
          // The scan that follows starts new watchers.
          watcher.close();
          wasFlooded = true;
          changed();
        } else if (isRelevant) changed();
      });
      return [watcher.on('error', changed)];
    } catch {
      return []; // The folder is gone, or the system is out of watchers. Carry on unwatched.
    }
  };

  // Builds often delete and recreate their output folder. Only a watcher above it sees that. The
  // root may lie deep in that folder, so go up to the nearest one that is still there.
  const startAbove = (path: string): FSWatcher[] => {
    const parent = parentOf(path);
    if (parent === path) return [];
    const started = start(parent, basename(path));
    return started.length > 0 ? started : startAbove(parent);
  };

  const watchers = [
    ...startAbove(root),
    ...folders.slice(0, LIMITS.watchedFolders).flatMap((folder) => start(folder)),
  ];
  // The timer is not cleared: its change may have come after the scan that replaces these watchers.
  return () => {
    for (const watcher of watchers) watcher.close();
    // A watcher that was closed early saw nothing of what changed during that scan.
    if (wasFlooded) changed();
  };
};
