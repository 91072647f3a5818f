import { symlinkSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { localPaths } from '../../../app/base/text/paths';
import { LocalEngine } from '../../../main/engine/local-engine';
import { codes, engineOn } from '../../support/engine';
import { folderWith, writeFiles } from '../../support/folders';
import { mapOf } from '../../support/maps';

const disk = vi.hoisted(() => ({ touched: [] as string[], links: new Map<string, string>() }));

// The mock records and fails every call that names the remote host. Links to it exist only here.
vi.mock('node:fs', async (importOriginal) => {
  const fs = await importOriginal<typeof import('node:fs')>();
  const fail = (code: string) => Object.assign(new Error(code), { code });
  const watched =
    (call) =>
    (path, ...rest) => {
      const name = String(path);
      const isThroughLink = [...disk.links.keys()].some((link) => name.startsWith(link));
      if (isThroughLink || /^[/\\]{2}|^\/+far-host/.test(name)) {
        disk.touched.push(name);
        throw fail('ENOENT');
      }
      if (name.endsWith('/locked') && call === fs.readdirSync) throw fail('EACCES');
      return call(path, ...rest);
    };
  const following = ['statSync', 'existsSync', 'openSync', 'readFileSync', 'readdirSync'];
  return {
    ...fs,
    ...Object.fromEntries(following.map((name) => [name, watched(fs[name])])),
    realpathSync: Object.assign(watched(fs.realpathSync), {
      native: watched(fs.realpathSync.native),
    }),
    lstatSync: (path, options) =>
      (disk.links.has(path) ? fs.lstatSync : watched(fs.lstatSync))(path, options),
    readlinkSync: (path) => disk.links.get(path) ?? fs.readlinkSync(path),
  };
});

beforeEach(() => {
  disk.touched.length = 0;
  disk.links.clear();
});

const mapTo = (source: string, fields = {}) =>
  mapOf([[[0, 0, 0, 0]]], { sources: [source], ...fields });

test.each([
  '\\\\far-host\\share\\a.js',
  '//far-host/share/a.js',
  '/\\far-host/share/a.js',
  '\\\\?\\UNC\\far-host\\share\\a.js',
  '%5c%5cfar-host/share/a.js',
  'file://far-host/share/a.js',
  'file:////far-host/share/a.js',
])('%s is refused before any file system call', async (path) => {
  const folder = folderWith({
    'source.js.map': mapTo(path),
    'root.js.map': mapTo('a.js', { sourceRoot: path }),
    'comment.js': `run();\n//# sourceMappingURL=${path}.map`,
    'section.js.map': { version: 3, sections: [{ offset: { line: 0, column: 0 }, url: path }] },
  });
  const { frameAt } = await engineOn([folder]);
  const reasonOf = (name: string) => codes(frameAt(`${name}.js:1:1`))[0];
  expect(['source', 'root', 'comment'].map(reasonOf)).toEqual([
    'source-missing',
    'source-missing',
    'map-missing',
  ]);
  expect(frameAt('section.js:1:1').original).toBeNull();
  expect(localPaths(path, `${folder}/a.map`)).toEqual([]);
  expect(disk.touched).toEqual([]);
});

test('a link to another machine is not followed, even by way of a second link', async () => {
  const folder = folderWith({ 'a.js.map': mapTo('far/a.ts'), 'b.js.map': mapTo('near/b.ts') });
  symlinkSync('absent', `${folder}/far`);
  symlinkSync('far', `${folder}/near`);
  disk.links.set(`${folder}/far`, '\\\\far-host\\share');
  const { workspace, frameAt } = await engineOn([folder]);
  expect(codes(frameAt('a.js:1:1'))).toContain('source-missing');
  for (const link of ['far', 'near'])
    expect(() => workspace.files.read(`${folder}/${link}/a.ts`)).toThrow('another machine');
  expect(disk.touched).toEqual([]);
});

test('an unreadable folder is reported, and the rest still opens', async () => {
  const folder = folderWith({ 'a.js.map': mapTo('a.ts') });
  writeFiles(folder, { 'locked/b.js.map': mapTo('b.ts') });
  const reason = {
    code: 'no-permission',
    text: `You have no permission to read ${folder}/locked.`,
  };
  expect(await new LocalEngine().open(folder, 'artifacts')).toMatchObject({
    value: { builds: [{ id: `${folder}/a.js.map` }], skipped: [reason] },
  });
  expect(await new LocalEngine().open(`${folder}/locked`, 'artifacts')).toEqual({
    ok: false,
    error: reason,
  });
});
