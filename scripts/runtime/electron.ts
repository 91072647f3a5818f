import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { offlineElectron } from './offline-electron';
import { IS_ROOT } from './programs';

const DOWNLOAD_TIMEOUT_MILLISECONDS = 5 * 60_000;
/** The package writes this file after it has unpacked its binary. */
const DOWNLOADED_MARK = 'node_modules/electron/path.txt';
/** Chromium refuses to start its sandbox as root. */
const ROOT_ARGUMENTS = IS_ROOT ? ['--no-sandbox'] : [];

/**
 * The command that starts Mapscope in the Electron of package.json. Null if that cannot be
 * downloaded.
 */
export function officialCommand(): string[] | null {
  // The package downloads its binary when it is first asked for the path.
  if (!existsSync(DOWNLOADED_MARK)) console.log('Downloading Electron. This is needed only once…');
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--print', 'require("electron")'],
    {
      encoding: 'utf8',
      timeout: DOWNLOAD_TIMEOUT_MILLISECONDS,
    },
  );
  const executable = stdout.trim().split('\n').at(-1) ?? '';
  if (status === 0 && existsSync(executable)) return [executable, ...ROOT_ARGUMENTS, process.cwd()];
  const cause = error?.message ?? /^\w*Error: (.*)/m.exec(stderr)?.[1];
  if (cause) console.log(`The download failed: ${cause}`);
  return null;
}

export async function offlineCommand(): Promise<string[]> {
  return [await offlineElectron(), ...ROOT_ARGUMENTS];
}
