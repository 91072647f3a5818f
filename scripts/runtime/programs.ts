import { type SpawnSyncOptions, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const IS_ROOT = process.getuid?.() === 0;
export const IS_LINUX = process.platform === 'linux';

export function findOnPath(name: string): string | null {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync) ?? null;
}

export function hasDisplay(): boolean {
  return !IS_LINUX || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Runs a program with its output showing, and gives its exit status. */
export function run(
  [program = '', ...args]: readonly string[],
  options: SpawnSyncOptions = {},
): number {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', ...options });
  if (error) console.error(`${program} could not start: ${error.message}`);
  return status ?? 1;
}

export function runOrFail(command: readonly string[], options: SpawnSyncOptions = {}): void {
  if (run(command, options) !== 0) throw new Error(`This command failed: ${command.join(' ')}`);
}
