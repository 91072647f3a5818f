import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folders';

test.each([
  ['package.ts deb', /^Nothing was built\. .* "homepage" in package\.json/],
  ['package.ts AppImage --offline-runtime', /^The offline Electron cannot be put in an installer/],
  ['start.ts --broswer', /^Unknown option '--broswer'\. The options are --browser, /],
])('%s is refused in one line', (command, said) => {
  const script = ['--import', 'tsx', ...`scripts/${command}`.split(' ')];
  const { status, stderr } = spawnSync(process.execPath, script, { encoding: 'utf8' });
  expect([status, stderr.split('\n')]).toEqual([1, [expect.stringMatching(said), '']]);
});

test.each([
  ['18.20.4', 1],
  ['20.9.0', 1],
  ['20.19.0', 0],
  ['100.0.0', 0],
])('on Node %s, the check before an install ends with status %i', (version, expected) => {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const script = [
    '--import',
    `data:text/javascript,${pretend}`,
    resolve('scripts/ensure-installed.mjs'),
  ];
  const cwd = folderWith({
    'package.json': { engines: { node: '>=20.19' } },
    'node_modules/.package-lock.json': {},
  });
  const { status, stderr } = spawnSync(process.execPath, script, { encoding: 'utf8', cwd });
  const refusal = `Mapscope needs Node 20.19 or later, and this is ${version}.\n`;
  expect([status, stderr]).toEqual([expected, expected === 0 ? '' : refusal]);
});

test('an offline runtime that cannot be unpacked is refused in one line', () => {
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  const script = ['--import', tsx, resolve('scripts/start.ts')];
  const { status, stderr } = spawnSync(process.execPath, [...script, '--offline-runtime'], {
    encoding: 'utf8',
    cwd: folderWith(),
    env: { ...process.env, PATH: '', DISPLAY: 'none' },
  });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^The offline runtime (needs the program unzip|runs only on .*)\.\n$/);
});
