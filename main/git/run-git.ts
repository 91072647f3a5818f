import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute } from 'node:path';
import { join } from 'pathe';
import { attempt } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { isInside } from '../../app/base/text/paths';
import { realPathOf } from '../files/access';

/** Runs git, and gives its output. Rejects if git fails, or exceeds its time or output limit. */
export type RunGit = (args: readonly string[], input?: string) => Promise<string>;

/** Where Apple's git really is. Without it, `/usr/bin/git` opens a dialog that offers Xcode. */
const APPLE_FOLDERS = [
  '/Library/Developer/CommandLineTools/usr/bin',
  '/Applications/Xcode.app/Contents/Developer/usr/bin',
];

/**
 * Git's absolute path, since Windows looks for a bare name in the current folder first. A git
 * inside the checkout is passed over: `npx` puts its `node_modules/.bin` on the path.
 */
export function findGit(checkout: string): string | null {
  const name = process.platform === 'win32' ? 'git.exe' : 'git';
  const isUsable = (folder: string): boolean => {
    const path = join(folder, name);
    accessSync(path, constants.X_OK);
    const isInCheckout = [folder, path].some((part) => isInside(realPathOf(part), checkout));
    return statSync(path).isFile() && !isInCheckout;
  };
  const folder = (process.env.PATH ?? '')
    .split(delimiter)
    .filter((entry) => isAbsolute(entry))
    .flatMap((entry) =>
      process.platform === 'darwin' && entry === '/usr/bin' ? APPLE_FOLDERS : [entry],
    )
    .find((entry) => {
      const checked = attempt(() => isUsable(entry));
      return checked.ok && checked.value;
    });
  return folder ? join(folder, name) : null;
}

/**
 * Runs git in `folder`, on the repository there and with the given objects. It inherits no `GIT_*`
 * variable, and reads neither the system's configuration nor the user's.
 */
export function gitIn(program: string, folder: string, objects: string): RunGit {
  const env = {
    // Windows programs need this to start.
    SystemRoot: process.env.SystemRoot,
    HOME: folder,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ATTR_NOSYSTEM: '1',
    GIT_DIR: join(folder, '.git'),
    GIT_OBJECT_DIRECTORY: objects,
    GIT_ALLOW_PROTOCOL: '',
    GIT_NO_REPLACE_OBJECTS: '1',
    LC_ALL: 'C',
  };
  return (args, input) =>
    new Promise((resolve, reject) => {
      const options = {
        cwd: folder,
        env,
        timeout: LIMITS.gitSeconds * 1000,
        killSignal: 'SIGKILL',
        maxBuffer: LIMITS.gitOutputBytes,
        windowsHide: true,
      } as const;
      const { stdin } = execFile(program, ['--no-pager', ...args], options, (error, output) =>
        error ? reject(error) : resolve(output),
      );
      // Git may exit before it has read its input. Its status then tells of the failure.
      stdin?.on('error', () => {}).end(input);
    });
}
