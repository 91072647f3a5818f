import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { folderWith } from './folders';

/** A project whose `src/` has a program with every kind of function. */
export function profiledProject() {
  const root = folderWith({
    'package.json': { type: 'module' },
    'dist/package.json': { type: 'commonjs' },
  });
  cpSync('test/real-builds/profiled', `${root}/src`, { recursive: true });
  return root;
}

export function buildProfiled(root: string, outfile: string, options: object = {}) {
  const entryPoints = [`${root}/src/main.js`];
  buildSync({ entryPoints, outfile, bundle: true, minify: true, sourcemap: true, ...options });
  return outfile;
}

/** Runs a script under Node's profiler, and returns the path of the profile. */
export function recordWithNode(script: string, kind: 'cpu' | 'heap' = 'cpu') {
  const folder = folderWith();
  const name = `app.${kind}profile`;
  const flags = { dir: folder, name, interval: kind === 'cpu' ? 200 : 4096 };
  const options = Object.entries(flags).map(([flag, value]) => `--${kind}-prof-${flag}=${value}`);
  execFileSync(process.execPath, [`--${kind}-prof`, ...options, script]);
  return `${folder}/${name}`;
}

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
