import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders';

const INSTALL_MILLISECONDS = 900_000;
const LEFT_OUT = ['.git', '.cache', 'node_modules', 'dist', 'release', 'test-results', 'test'];
const TSC = resolve('node_modules/typescript/bin/tsc');
const TYPED_USE = `import { openWorkspace } from 'mapscope';
const workspace = await openWorkspace({ artifacts: ['node_modules/mapscope/assets/sample/dist'] });
const { traces } = await workspace.symbolicate(${JSON.stringify(readFileSync('assets/sample/crash.txt', 'utf8'))});
const line: number | undefined = traces[0]?.frames[0]?.original?.line;
// @ts-expect-error The types are real, and not \`any\`.
traces[0]?.nothing;
console.log(line);
await workspace.close();`;

// Unset the variables that an outer `npm test` and Vitest set, which would affect these builds.
const env = {
  ...process.env,
  npm_config_local_prefix: undefined,
  NODE_ENV: undefined,
  FORCE_COLOR: undefined,
};

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env })).stdout;
}

/** Building happens in a copy, since other tests are using this checkout's dist/. */
function copyOfSources() {
  const copy = folderWith();
  for (const name of readdirSync('.').filter((name) => !LEFT_OUT.includes(name)))
    cpSync(name, `${copy}/${name}`, { recursive: true });
  return copy;
}

async function expectServes(cwd: string) {
  const server = spawn(`${cwd}/node_modules/.bin/mapscope`, ['serve', '--port', '0'], { cwd, env });
  try {
    const [line] = await once(createInterface(server.stdout), 'line');
    const [url] = /http:\S+/.exec(line);
    const page = await (await fetch(url)).text();
    const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url));
    expect(script.headers.get('content-type')).toContain('javascript');
  } finally {
    server.kill();
  }
}

async function expectInstalls(source: string) {
  const cwd = folderWith({ 'package.json': {}, 'use.mts': TYPED_USE });
  await run(cwd, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  const installed = readdirSync(`${cwd}/node_modules`).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual(['@oxc-parser', '@oxc-project', 'mapscope', 'oxc-parser']);

  const sample = 'node_modules/mapscope/assets/sample';
  const command = ['symbolicate', `${sample}/crash.txt`, '--artifacts', `${sample}/dist`];
  const printed = await run(cwd, `${cwd}/node_modules/.bin/mapscope`, ...command);
  expect(printed).toContain('subtotal › map callback  src/cart/pricing.ts:25:38  Found');
  await expectServes(cwd);
  await run(cwd, process.execPath, TSC, '--strict', '--module', 'nodenext', 'use.mts');
  expect(await run(cwd, process.execPath, 'use.mjs')).toBe('20\n');

  const notices = readFileSync(
    `${cwd}/node_modules/mapscope/dist/THIRD-PARTY-LICENSES.txt`,
    'utf8',
  );
  // One each from the command line, the page, a worker and the fonts.
  for (const name of ['commander', 'monaco-editor', 'terser', '@fontsource-variable/inter'])
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  expect(notices).toContain('SIL OPEN FONT LICENSE');
}

// Windows starts npm and its links only through a shell.
const testInstall = test.skipIf(process.platform === 'win32');

testInstall(
  'the tarball of npm pack installs into an empty folder, and works with no Electron',
  async () => {
    const copy = copyOfSources();
    symlinkSync(resolve('node_modules'), `${copy}/node_modules`);
    const printed = await run(copy, 'npm', 'pack', '--silent');
    await expectInstalls(`${copy}/${printed.trim().split('\n').at(-1)}`);
  },
  INSTALL_MILLISECONDS,
);

testInstall(
  'a git URL builds as it installs, and works with no Electron',
  async () => {
    const copy = copyOfSources();
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    await run(copy, 'git', 'init');
    await run(copy, 'git', 'add', '.');
    await run(copy, 'git', ...identity, 'commit', '--no-gpg-sign', '--message', 'Copy');
    await expectInstalls(`git+${pathToFileURL(copy)}`);
  },
  INSTALL_MILLISECONDS,
);
