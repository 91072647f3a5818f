import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { mapscope } from '../../support/command';
import { folderWith, writeFiles } from '../../support/folders';
import { mapOf, minify } from '../../support/maps';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../../support/sample';

const first = minify('export function one(a) {\n  return a.left;\n}', 'one.js');
const second = minify('export function two(b) {\n\n  return b.right;\n}', 'two.js');

test('bundles are joined, wrapped and marked, and their sources come out again', () => {
  const prefix = '/* banner */\n!function(){';
  const cwd = folderWith({ 'a.js.map': first.map, 'b.js.map': second.map, 'prefix.txt': prefix });
  const json = (...args: string[]) => mapscope([...args, '--json'], { cwd }).json()[0];
  expect(json('join', 'a.js.map@1:1', 'b.js.map@2:1', '-o', 'all.js.map')).toEqual({
    input: 'a.js.map',
    summary: 'Joined 2 maps, with 2 sources.',
    written: [`${cwd}/all.js.map`],
    lost: [],
  });
  json('shift', 'all.js.map', '--prefix', 'prefix.txt', '--in-place');
  writeFiles(cwd, { 'all.js': prefix + first.code + second.code });
  const { debugId } = json('add-debug-id', 'all.js', '-o', 'out');
  expect(readFileSync(`${cwd}/out/all.js`, 'utf8')).toContain(`//# debugId=${debugId}`);

  const left = `2:${first.code.indexOf('left') + 13}`;
  const right = `3:${second.code.indexOf('right') + 1}`;
  expect(mapscope(['lookup', 'out/all.js', left, right, '--json'], { cwd }).json()).toMatchObject([
    { match: 'exact', original: { source: '../one.js', line: 2, column: 12 } },
    { match: 'exact', original: { source: '../two.js', line: 3, column: 12 } },
  ]);
  expect(json('validate', 'out/all.js')).toMatchObject({ valid: true, problems: [] });
  expect(mapscope(['extract-sources', 'out/all.js', '-o', 'src'], { cwd }).stdout).toContain(
    `wrote  ${cwd}/src/two.js`,
  );
});

test('a failed input prints its own line, and no map is shifted twice', () => {
  const cwd = folderWith({ 'a.js': first.code, 'a.js.map': first.map });
  const { status, json } = mapscope(
    ['shift', 'absent.map', 'a.js', 'a.js.map', '--lines', '1', '--in-place', '--json'],
    { cwd },
  );
  expect(status).toBe(1);
  expect(json().map(({ error }) => error?.code)).toEqual([
    'not-found',
    undefined,
    'output-repeated',
  ]);
  expect(JSON.parse(readFileSync(`${cwd}/a.js.map`, 'utf8')).mappings).toMatch(/^;[^;]/);
});

test('a refusal names the flag, and names from a map cannot send escape codes to the terminal', () => {
  const cwd = folderWith({ 'a.map': mapOf([], { sources: ['\u001b[2Jx.js'] }), 'b.map': '' });
  const args = ['embed-sources', 'a.map', '-o', 'b.map'];
  expect(mapscope(args, { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(mapscope([...args, '--force'], { cwd }).stdout).toContain(
    'Not carried over:\n  The map does not hold the text of \uFFFD[2Jx.js',
  );
});

test.each([
  'flatten a.map',
  'flatten a.map b.map -o c.map',
  'flatten a.map -o c.map --in-place',
  'shift a.map -o c.map',
  'shift a.map -o c.map --lines x',
  'join a.map b.map -o c.map',
  'extract-sources a.map --in-place',
])('%s is wrong usage', (line) => {
  expect(mapscope(line.split(' '), { cwd: folderWith() })).toMatchObject({ status: 2, stdout: '' });
});

// Windows has no limit on a file's size to set.
test.skipIf(process.platform === 'win32')(
  'a write that is cut short leaves the input whole',
  () => {
    const cwd = folderWith({ 'app.js': SAMPLE_BUNDLE, 'app.js.map': SAMPLE_MAP });
    const command = [
      process.execPath,
      resolve('dist/main/cli.cjs'),
      'flatten',
      'app.js.map',
      '--in-place',
    ];
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 1 && exec "$@"', 'sh', ...command],
      {
        cwd,
        encoding: 'utf8',
      },
    );
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining('could not be written'),
    });
    expect(JSON.parse(readFileSync(`${cwd}/app.js.map`, 'utf8'))).toEqual(SAMPLE_MAP);
    expect(readdirSync(cwd)).toEqual(['app.js', 'app.js.map']);
  },
);
