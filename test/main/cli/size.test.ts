import { brotliCompressSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { chunk } from '../../support/chunks';
import { mapscope } from '../../support/command';
import { folderWith } from '../../support/folders';
import { zipOf } from '../../support/zip';

const FILES = {
  ...chunk('main.js', { 'node_modules/dates/a.js': 600, 'price.ts': 400 }),
  ...chunk('lazy/page.js', { '../page.ts': 300, '../price.ts': 200 }),
  'plain.js': 'plain();',
};
const under = (folder: string, files: object) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const gzip = (name: string) => gzipSync(FILES[name]).length;

test('a folder and its zip have the same exact sizes, and an empty folder is an error', () => {
  const cwd = folderWith({ ...under('dist', FILES), 'dist.zip': zipOf(FILES), 'docs/a.txt': '' });
  const { status, json } = mapscope(['size', 'dist', 'docs', 'dist.zip', '--brotli', '--json'], {
    cwd,
  });
  const [folder, empty, zip] = json();
  for (const result of [folder, zip]) {
    expect(result).toMatchObject({
      bytes: 1508,
      gzip: gzip('main.js') + gzip('lazy/page.js') + gzip('plain.js'),
      chunks: ['main.js', 'lazy/page.js', 'plain.js'].map((name) => ({
        name,
        bytes: FILES[name].length,
        gzip: gzip(name),
        brotli: brotliCompressSync(FILES[name]).length,
        hasMap: name !== 'plain.js',
      })),
      repeated: [{ name: 'price.ts', bytes: 600 }],
    });
  }
  expect(empty.error).toEqual({
    code: 'empty-folder',
    text: 'docs has no scripts, style sheets or maps.',
  });
  expect(status).toBe(1);
});

test('each release in a folder has its own result and budget', () => {
  const cwd = folderWith({
    ...under('releases/1.0.0', chunk('main.js', { 'a.ts': 100 })),
    ...under('releases/1.1.0', chunk('main.js', { 'a.ts': 150 })),
  });
  const { status, json } = mapscope(['size', 'releases', '--budget', '120', '--json'], { cwd });
  expect(json()).toMatchObject([
    { input: 'releases', release: '1.0.0', budgets: [{ bytes: 100, passed: true }] },
    { input: 'releases', release: '1.1.0', budgets: [{ bytes: 150, passed: false }] },
  ]);
  expect(status).toBe(1);
});

test('the exit status follows the budgets, and a script with no map does not fail', () => {
  const cwd = folderWith({ ...FILES, 'alone/a.js.map': FILES['main.js.map'] });
  const size = (...args: string[]) => mapscope(['size', ...args], { cwd });
  expect(size('.', '--budget', '1508', '--chunk-budget', `gzip:${gzip('main.js')}`).status).toBe(0);
  const over = size('main.js', '--chunk-budget', 'brotli:1');
  expect(over).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Over budget: main.js'),
  });
  const unknown = size('alone/a.js.map', '--budget', '1MB');
  expect(unknown).toMatchObject({ status: 1, stdout: expect.stringContaining('not checked') });
  const wrong = size('.', '--budget', 'small');
  expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining('such as 250kB') });
});
