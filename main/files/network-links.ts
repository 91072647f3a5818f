import { lstatSync, readlinkSync } from 'node:fs';
import { dirname, resolve } from 'pathe';
import { isNetworkPath } from '../../app/base/text/paths';
import { realPathOf } from './access';

/**
 * More links than any operating system follows. A longer chain is left for it to report as a loop.
 */
const MAX_LINKS = 64;
/** The `\\?\` in `\\?\C:\folder`, which Windows may put before a link's target on a local drive. */
const LOCAL_DRIVE = /^\\\\\?\\(?=[a-z]:)/i;
const DRIVE = /^[a-z]:$/i;

/** For `/a/b/c`, yields `/a`, `/a/b` and `/a/b/c`. A drive such as `C:` is skipped. */
function* prefixesOf(path: string): Generator<string> {
  for (const name of path.matchAll(/[^/]+/g)) {
    const prefix = path.slice(0, name.index + name[0].length);
    if (!DRIVE.test(prefix)) yield prefix;
  }
}

/**
 * Whether any link in `path` points to another machine. Resolving such a link would contact that
 * machine, so each link is read here first, from the top down. `isTrusted` folders are skipped.
 */
export function linksToNetwork(path: string, isTrusted: (path: string) => boolean): boolean {
  let linksLeft = MAX_LINKS;
  const leadsToNetwork = (fullPath: string): boolean => {
    for (const prefix of prefixesOf(fullPath)) {
      if (isTrusted(prefix)) continue;
      const stats = lstatSync(prefix, { throwIfNoEntry: false });
      // Stop at the first missing folder, however many more levels the path has.
      if (!stats) return false;
      if (!stats.isSymbolicLink()) continue;
      const target = readlinkSync(prefix).replace(LOCAL_DRIVE, '');
      if (isNetworkPath(target)) return true;
      if (linksLeft-- > 0 && leadsToNetwork(resolve(realPathOf(dirname(prefix)), target)))
        return true;
    }
    return false;
  };
  return leadsToNetwork(path);
}
