import { lstatSync, readlinkSync } from 'node:fs';
import { parentOf, resolve, windowsRootOf } from '../../app/base/resolve-path';
import { isNetworkPath } from '../../app/base/text/paths';
import { realPathOf } from './access';
import { withoutLongPrefix } from './system-paths';

/**
 * More links than any operating system follows. A longer chain is left for it to report as a loop.
 */
const MAX_LINKS = 64;

/** For `/a/b/c`, yields `/a`, `/a/b` and `/a/b/c`. A drive or share is no link, and is skipped. */
function* prefixesOf(path: string): Generator<string> {
  const rootLength = windowsRootOf(path).length;
  for (const name of path.matchAll(/[^/]+/g)) {
    if (name.index >= rootLength) yield path.slice(0, name.index + name[0].length);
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
      const target = withoutLongPrefix(readlinkSync(prefix));
      if (isNetworkPath(target)) return true;
      if (linksLeft-- > 0 && leadsToNetwork(resolve(realPathOf(parentOf(prefix)), target)))
        return true;
    }
    return false;
  };
  return leadsToNetwork(path);
}
