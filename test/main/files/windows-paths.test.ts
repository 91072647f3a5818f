import { symlinkSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { parentOf, relative, resolve } from '../../../app/base/resolve-path';
import { FileDialogs } from '../../../main/desktop/file-dialogs';
import { absolutePath } from '../../../main/files/system-paths';
import { codes, engineOn } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';

/** `mounts` gives the temporary folder behind each drive and share. No other one exists. */
const windows = vi.hoisted(() => ({
  mounts: new Map<string, string>(),
  links: new Map<string, string>(),
  strayPaths: [] as string[],
  dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
}));

vi.mock('electron', () => ({
  app: { getPath: () => 'C:\\Users\\me\\Downloads' },
  dialog: windows.dialog,
}));
vi.mock('node:path', async (importOriginal) => (await importOriginal()).win32);
vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal<typeof import('node:fs')>();
  function toLocal(path: unknown) {
    if (typeof path !== 'string' || !/^(?:[/\\]{2}|[a-z]:)/i.test(path)) return path;
    for (const [root, folder] of windows.mounts)
      if (`${path}/`.startsWith(`${root}/`)) return folder + path.slice(root.length);
    windows.strayPaths.push(path);
    throw Object.assign(new Error('ENOENT'), { code: 'ENOENT' });
  }
  /** As on Windows, a mapped drive gives its share: the first mount of the folder. */
  function realPath(path: string) {
    const real = fs.realpathSync.native(toLocal(path));
    const [root, folder] = [...windows.mounts].find(([, each]) => real.startsWith(each)) ?? [];
    return root ? (root + (real.slice(folder.length) || '/')).replaceAll('/', '\\') : real;
  }
  const calls = Object.keys(fs)
    .filter((name) => name.endsWith('Sync'))
    .map((name) => [name, (path, ...rest) => fs[name](toLocal(path), ...rest)]);
  return {
    ...fs,
    ...Object.fromEntries(calls),
    realpathSync: Object.assign((path) => realPath(path), { native: realPath }),
    readlinkSync: (path) => windows.links.get(path) ?? fs.readlinkSync(toLocal(path)),
  };
});

/** On Windows itself, the temporary folders would be on a drive that the mock does not have. */
const onMockedDisk = test.skipIf(process.platform === 'win32');

beforeEach(() => {
  windows.mounts.clear();
  windows.links.clear();
  windows.strayPaths.length = 0;
});

const mapTo = (source: string) => mapOf([[[0, 0, 0, 17]]], { sources: [source] });
const SOURCE = 'function total(){run()}';

test.each([
  ['\\\\wsl.localhost\\Ubuntu\\home\\shop\\', '//wsl.localhost/Ubuntu/home/shop'],
  ['\\\\files\\builds\\', '//files/builds'],
  ['\\\\files\\builds\\..\\..\\a', '//files/builds/a'],
  ['\\\\?\\UNC\\files\\builds\\a', '//files/builds/a'],
  ['\\\\?\\C:\\a', 'C:/a'],
  ['e:\\', 'E:/'],
  ['E:\\a\\..\\..', 'E:/'],
])('%s is %s', (typed, path) => {
  expect(absolutePath(typed)).toBe(path);
});

test('a relative path stays on its drive or share', () => {
  expect(resolve('//files/builds/dist', '../../../other/a.js')).toBe('//files/builds/other/a.js');
  expect(resolve('E:/', '..\\a.js')).toBe('E:/a.js');
  expect(['E:/a', 'E:/', '//files/builds', '/a', '/'].map(parentOf)).toEqual([
    'E:/',
    'E:/',
    '//files/builds',
    '/',
    '/',
  ]);
  expect(relative('//files/builds/dist', '//files/builds/src/a.js')).toBe('../src/a.js');
  expect(relative('E:/', 'E:/src/a.js')).toBe('src/a.js');
  expect(relative('C:/out', '//files/builds/a.js')).toBe('//files/builds/a.js');
});

onMockedDisk.each([
  ['a share', '\\\\files\\builds', ['//files/builds']],
  ['a project in WSL', '\\\\wsl.localhost\\Ubuntu\\shop\\dist', ['//wsl.localhost/Ubuntu']],
  ["a drive's root", 'E:\\', ['E:']],
  ['a mapped drive', 'Z:\\shop\\dist', ['//files/builds', 'Z:']],
])('%s opens, with its sources', async (_, chosen, roots) => {
  const folder = folderWith({
    'shop/package.json': {},
    'shop/dist/app.js': 'run()\n//# sourceMappingURL=maps/1.map',
    'shop/dist/maps/1.map': mapTo('../../src/cart.js'),
    'shop/src/cart.js': SOURCE,
  });
  for (const root of roots) windows.mounts.set(root, folder);
  const { workspace, frameAt } = await engineOn([chosen]);
  expect(workspace.catalog.builds.map(({ id }) => id)).toContain(
    `${roots.at(-1)}/shop/dist/app.js`,
  );
  expect(frameAt('app.js:1:1').original).toMatchObject({ function: 'total', column: 18 });
  expect(windows.strayPaths).toEqual([]);
});

onMockedDisk('a map on a share reaches no other share or machine', async () => {
  const sources = [
    '//files/private/a.js',
    '\\\\far-host\\share\\a.js',
    'file://files/private/a.js',
    '../../private/a.js',
    '../../../far-host/share/a.js',
    'private/a.js',
    'link/a.js',
  ];
  const maps = sources.map((source, at) => [`dist/${at}.js.map`, mapTo(source)]);
  const folder = folderWith(Object.fromEntries(maps));
  symlinkSync(folderWith({ 'a.js': SOURCE }), `${folder}/dist/link`);
  windows.mounts.set('//files/builds', folder);
  windows.links.set('//files/builds/dist/link', '\\\\far-host\\share');

  const { workspace, frameAt } = await engineOn(['\\\\files\\builds']);
  for (const at of sources.keys())
    expect(codes(frameAt(`${at}.js:1:1`))).toContain('source-missing');
  expect(() => workspace.files.read('//files/builds/dist/link/a.js')).toThrow('another machine');
  expect(() => workspace.files.read('//files/private/a.js')).toThrow('outside the opened');
  expect(windows.strayPaths).toEqual([]);
});

test('dialogs start in the suggested or the last folder, written with backslashes', async () => {
  let stored = null;
  const dialogFolders = { read: () => stored, write: (folders) => (stored = folders) };
  const launch = () => new FileDialogs(null, { dialogFolders, record: (write) => write() });
  const { showOpenDialog, showSaveDialog } = windows.dialog;
  showOpenDialog.mockResolvedValue({ filePaths: ['\\\\files\\builds\\dist'] });
  showSaveDialog.mockResolvedValue({ filePath: 'E:\\trace.md' });

  const dialogs = launch();
  await dialogs.open({ purpose: 'builds' }, {});
  await dialogs.save({ purpose: 'exports' }, 'a.md', {});
  await dialogs.save({ folder: '//files/builds/dist' }, 'a.map', {});
  await launch().open({ purpose: 'builds' }, {});
  await launch().save({ purpose: 'exports' }, 'b.md', {});

  const startsOf = ({ mock }) => mock.calls.map(([, { defaultPath }]) => defaultPath);
  expect(startsOf(showOpenDialog)).toEqual([undefined, '\\\\files\\builds\\']);
  expect(startsOf(showSaveDialog)).toEqual([
    'C:\\Users\\me\\Downloads\\a.md',
    '\\\\files\\builds\\dist\\a.map',
    'E:\\b.md',
  ]);
});
