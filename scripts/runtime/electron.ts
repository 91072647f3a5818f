import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { offlineElectron } from './offline-electron';
import { IS_ROOT } from './programs';

const DOWNLOAD_TIMEOUT_MILLISECONDS = 5 * 60_000;
/** Chromium refuses to start its sandbox as root. */
const ROOT_ARGUMENTS = IS_ROOT ? ['--no-sandbox'] : [];

/**
 * The command that starts Mapscope in the Electron of package.json. Null if that cannot be
 * downloaded.
 */
export function officialCommand(): string[] | null {
  // The package downloads its binary when it is first asked for the path.
  const { status, stdout } = spawnSync(process.execPath, ['--print', 'require("electron")'], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MILLISECONDS,
  });
  const executable = stdout.trim().split('\n').at(-1) ?? '';
  return status === 0 && existsSync(executable)
    ? [executable, ...ROOT_ARGUMENTS, process.cwd()]
    : null;
}

export async function offlineCommand(): Promise<string[]> {
  return [await offlineElectron(), ...ROOT_ARGUMENTS];
}
