import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'pathe';
import { LIMITS } from '../../app/base/limits';
import { parentOf, resolve } from '../../app/base/resolve-path';
import { isInside, isNetworkPath } from '../../app/base/text/paths';
import { isHomeOrAbove, realPathOf } from '../files/access';
import { linksToNetwork } from '../files/network-links';

/** Git follows no longer chain of `objects/info/alternates`. */
const MAX_ALTERNATE_DEPTH = 5;

/** Where the parts of a git checkout are. */
export interface Checkout {
  readonly root: string;
  /** The folder that the user named, relative to the root. Empty if it is the root. */
  readonly folder: string;
  readonly head: string;
  /** The path of a file or folder that all worktrees share, such as `refs`. */
  shared(name: string): string;
}

/** Empty if there is no such file. Pipes and devices count as missing, since reading may hang. */
export function readGitFile(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isFile() && stats.size <= LIMITS.gitOutputBytes ? readFileSync(path, 'utf8') : '';
}

function checkoutAt(root: string, named: string): Checkout {
  /** Resolves a path that the repository gives. Throws if it leads to another machine. */
  function localPath(from: string, target: string): string {
    const path = resolve(from, target);
    if (isNetworkPath(target) || linksToNetwork(path, (folder) => isInside(root, folder)))
      throw new Error(`${target} is on another machine.`);
    return path;
  }

  const checked = new Set<string>();
  function checkAlternates(objects: string, depth: number): void {
    if (depth > MAX_ALTERNATE_DEPTH || checked.has(objects) || !existsSync(objects)) return;
    checked.add(objects);
    for (const line of readGitFile(localPath(objects, 'info/alternates')).split('\n')) {
      if (line.startsWith('"')) throw new Error('A quoted alternate could hide any path.');
      if (line) checkAlternates(localPath(realPathOf(objects), line), depth + 1);
    }
  }

  // In a linked worktree or a submodule, `.git` is a file that says where the folder is.
  const dotGit = localPath(root, '.git');
  const pointer = /^gitdir: (.+)/.exec(readGitFile(dotGit))?.[1];
  const own = pointer ? localPath(root, pointer) : dotGit;
  const common = localPath(own, readGitFile(localPath(own, 'commondir')).trim() || '.');
  checkAlternates(localPath(common, 'objects'), 0);
  return {
    root,
    folder: relative(root, named),
    head: localPath(own, 'HEAD'),
    shared: (name) => localPath(common, name),
  };
}

/** The checkout that holds a folder. A repository in the home folder counts only if it is named. */
export function findCheckout(folder: string): Checkout | null {
  const named = realPathOf(folder);
  for (let root = named; root === named || !isHomeOrAbove(root); root = parentOf(root)) {
    if (lstatSync(join(root, '.git'), { throwIfNoEntry: false })) return checkoutAt(root, named);
    if (root === parentOf(root)) break;
  }
  return null;
}
