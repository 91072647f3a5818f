import { expect, test } from 'vitest';
import { fileRows, rowsAbove } from '../../../renderer/files/file-rows';
import { sourceTree } from '../../../renderer/files/source-tree';

const build = { id: '/dist/app.js', name: 'app.js', debugId: null, state: 'ready' };
const workspace = {
  opened: [{ path: '/dist', name: 'dist', builds: [build], skipped: [], isListedElsewhere: false }],
  sourceFolders: [],
};

function rowsOf(paths: string[], revealed?: string) {
  const sources = paths.map((name, key) => {
    return { key: String(key), name, displayName: name, isLibrary: name.includes('node_modules') };
  });
  const shown = { build: build.id, tree: sourceTree(sources) };
  const ids = revealed === undefined ? [] : rowsAbove(workspace, shown, revealed);
  return fileRows(workspace, { shown, expansions: new Map(ids.map((id) => [id, true])) });
}

const drawn = (rows) => rows.slice(2).map(({ level, name }) => ' '.repeat(level - 3) + name);
const PATHS = [
  'node_modules/a/lib/x.js',
  'node_modules/b/y.js',
  'src/p10.ts',
  'src/p2.ts',
  'src/ui/forms/App.vue?type=text/css',
];

test('chains of folders are one row, folders come first, and libraries are folded last', () => {
  expect(drawn(rowsOf(PATHS))).toEqual([
    'src',
    ' ui/forms',
    '  App.vue?type=text/css',
    ' p2.ts',
    ' p10.ts',
    'Libraries',
  ]);
});

test('revealing a source opens its folders and no others', () => {
  expect(drawn(rowsOf(PATHS, '0')).slice(5)).toEqual([
    'Libraries',
    ' node_modules',
    '  a/lib',
    '   x.js',
    '  b',
  ]);
});

test('odd names each get a row of their own', () => {
  const rows = rowsOf([
    'a',
    'a',
    'a/b',
    '/',
    'https://cdn.example.com/x.js',
    `${'d/'.repeat(20_000)}z`,
  ]);
  expect(rows.filter(({ kind }) => kind === 'source')).toHaveLength(6);
  expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
});
