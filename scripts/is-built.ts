import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The build deletes this file first and writes it last, so it exists only after a complete build.
 */
export const LAST_OUTPUT = 'dist/THIRD-PARTY-LICENSES.txt';

const INPUTS = [
  'app',
  'assets',
  'main',
  'renderer',
  'scripts',
  'package.json',
  'tsconfig.base.json',
  'node_modules/.package-lock.json',
];

/**
 * The latest modification time under a path. Folders count too, since a deletion changes only their
 * time.
 */
function lastChange(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside.map((name) => lastChange(join(path, name))));
}

/** Whether the project's `dist` is newer than all of its inputs. */
export function isBuilt(project: string): boolean {
  const built = lastChange(join(project, LAST_OUTPUT));
  return INPUTS.every((input) => lastChange(join(project, input)) < built);
}
