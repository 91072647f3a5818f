import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The build removes it first and writes it last, so it is there only after a whole build. */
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

/** A folder's own time counts too, as only it shows that a file was removed. */
function lastChange(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside.map((name) => lastChange(join(path, name))));
}

/** Whether the project's `dist` is newer than all that it is made from. */
export function isBuilt(project: string): boolean {
  const built = lastChange(join(project, LAST_OUTPUT));
  return INPUTS.every((input) => lastChange(join(project, input)) < built);
}
