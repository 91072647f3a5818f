import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, resolve } from 'pathe';
import { isNetworkPath } from '../../app/text/paths';
import { realPathOf } from './access';

/** More than any system follows. Past that, the system reports the loop itself. */
const MOST_LINKS = 64;
/** How Windows may spell the target of a link to a local drive. */
const LOCAL_DRIVE = /^\\\\\?\\(?=[a-z]:)/i;

/**
 * Whether a link on the way to `path` names another machine. The system would go there to resolve
 * it, so each link is read here first, from the top down. `isTrusted` folders need no look.
 */
export function linksToNetwork(path: string, isTrusted: (path: string) => boolean): boolean {
  let linksLeft = MOST_LINKS;
  const leadsThere = (step: string): boolean => {
    const parent = dirname(step);
    if (parent === step || isTrusted(step)) return false;
    if (leadsThere(parent)) return true;
    if (!lstatSync(step, { throwIfNoEntry: false })?.isSymbolicLink()) return false;
    const target = readlinkSync(step).replace(LOCAL_DRIVE, '');
    if (isNetworkPath(target)) return true;
    return linksLeft-- > 0 && leadsThere(resolve(realPathOf(parent), target));
  };
  return leadsThere(path);
}
