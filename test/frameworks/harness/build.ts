import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import type { App } from './app';
import { CACHE, inPackages, SUITE } from './paths';
import { run } from './run';

const MANIFESTS = ['package.json', 'package-lock.json'];
const LOCK_FILE = join(SUITE, 'package-lock.json');
const PRICING = join(SUITE, 'apps/pricing.ts');

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();
}

/** Does the work unless it was last finished in this folder with the same inputs. */
async function unlessCurrent(
  folder: string,
  inputs: { files: string[]; settings?: unknown },
  work: () => Promise<unknown>,
): Promise<void> {
  const texts = inputs.files.map((path) => [path, readFileSync(path, 'utf8')]);
  const hash = createHash('sha256')
    .update(JSON.stringify([texts, inputs.settings]))
    .digest('hex');
  const stamp = join(folder, '.inputs');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  rmSync(folder, { recursive: true, force: true });
  await work();
  writeFileSync(stamp, hash);
}

export function install(): Promise<void> {
  return unlessCurrent(inPackages(''), { files: [LOCK_FILE] }, () => {
    mkdirSync(CACHE, { recursive: true });
    for (const name of MANIFESTS) cpSync(join(SUITE, name), join(CACHE, name));
    return run(
      ['npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'],
      CACHE,
    );
  });
}

/** Builds in a copy of the app's sources, since the tools write beside them. */
export function build(app: App, folder: string): Promise<void> {
  const sources = join(SUITE, 'apps', app.sources);
  const files = [LOCK_FILE, PRICING, ...filesIn(sources)];
  return unlessCurrent(folder, { files, settings: app.build }, async () => {
    cpSync(sources, folder, { recursive: true });
    cpSync(PRICING, join(folder, 'src/pricing.ts'));
    for (const command of app.build) await run(command, folder);
  });
}
