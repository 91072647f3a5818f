import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, resolve } from 'pathe';
import { isNetworkPath } from '../../app/base/text/paths';
import { realPathOf } from './access';

/** More than any system follows. Past that, the system reports the loop itself. */
const MAX_LINKS = 64;
/** How Windows may spell the target of a link to a local drive. */
const LOCAL_DRIVE = /^\\\\\?\\(?=[a-z]:)/i;
const DRIVE = /^[a-z]:$/i;

/** The folders on the way to a path from the top down, without its root, and then the path. */
function* stepsTo(path: string): Generator<string> {
  for (const name of path.matchAll(/[^/]+/g)) {
    const step = path.slice(0, name.index + name[0].length);
    if (!DRIVE.test(step)) yield step;
  }
}

/**
 * Whether a link on the way to `path` names another machine. The system would go there to resolve
 * it, so each link is read here first, from the top down. `isTrusted` folders need no look.
 */
export function linksToNetwork(path: string, isTrusted: (path: string) => boolean): boolean {
  let linksLeft = MAX_LINKS;
  const leadsThere = (end: string): boolean => {
    for (const step of stepsTo(end)) {
      if (isTrusted(step)) continue;
      const stats = lstatSync(step, { throwIfNoEntry: false });
      // Nothing lies below what is absent, however deep a map says that its source is.
      if (!stats) return false;
      if (!stats.isSymbolicLink()) continue;
      const target = readlinkSync(step).replace(LOCAL_DRIVE, '');
      if (isNetworkPath(target)) return true;
      if (linksLeft-- > 0 && leadsThere(resolve(realPathOf(dirname(step)), target))) return true;
    }
    return false;
  };
  return leadsThere(path);
}
