import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { partsOfName, SafePaths } from '../../../app/tools/safe-paths';
import { folderWith } from '../../support/folders';
import { settleFiles } from '../../support/large-build';
import { mapOf, minify } from '../../support/maps';
import { inspect, readJson, run } from '../../support/tools';

const MAP = mapOf([[[0, 0, 0, 0]]], { sourcesContent: ['a'] });
const read = (path: string) => readFileSync(path, 'utf8');

test('no input is replaced, by any path to it, even when replacing is allowed', () => {
  const root = folderWith({
    'app.js.map': { ...MAP, sources: ['mid.js'] },
    'mid.js.map': MAP,
    'app.js': 'a',
  });
  symlinkSync(`${root}/app.js.map`, `${root}/soft.map`);
  linkSync(`${root}/app.js.map`, `${root}/hard.map`);
  symlinkSync(root, `${root}/again`, 'junction');
  for (const name of [
    'app.js.map',
    'soft.map',
    'hard.map',
    'again/app.js.map',
    'mid.js.map',
    'app.js',
  ])
    expect(() =>
      run('flatten', `${root}/app.js.map`, `${root}/${name}`, { replaces: true }),
    ).toThrow('is an input');
});

test('a large input is not replaced either', () => {
  settleFiles();
  const root = folderWith({ 'app.js.map': { ...MAP, x_padding: ' '.repeat(2 ** 21) } });
  const input = `${root}/app.js.map`;
  expect(() => run('flatten', input, input, { replaces: true })).toThrow('is an input');
});

test('another file is replaced only when asked, and a compressed map stays compressed', () => {
  const root = folderWith({ 'app.js.map.gz': gzipSync(JSON.stringify(MAP)), 'old.map': 'old' });
  const input = `${root}/app.js.map.gz`;
  expect(() => run('flatten', input, `${root}/old.map`)).toThrow('exists already');
  expect(read(`${root}/old.map`)).toBe('old');
  run('flatten', input, `${root}/old.map`, { replaces: true });
  expect(readJson(`${root}/old.map`).sourcesContent).toEqual(['a']);
  run('strip-sources', input, null);
  expect(JSON.parse(String(gunzipSync(readFileSync(input))))).toEqual(mapOf([[[0, 0, 0, 0]]]));
  expect(readdirSync(root).sort()).toEqual(['app.js.map.gz', 'old.map']);
});

describe('extracting', () => {
  const PLACES = [
    ['../../up.js', 'up.js'],
    ['a/../../../b.js', 'b.js'],
    ['/abs/c.js', 'abs/c.js'],
    ['C:\\work\\d.js', 'C/work/d.js'],
    ['\\\\server\\share\\e.js', 'server/share/e.js'],
    ['https://example.com/%2e%2e/%2e%2e/f.js?v', 'f.js_v'],
    ['webpack://shop/./src/g.ts', 'src/g.ts'],
    ['SRC/G.ts', 'src/G (2).ts'],
    ['src', 'src (2)'],
    ['\0helper.js', '_helper.js'],
    ['aux.js', '_aux.js'],
    ['dots./.git/config', 'dots_/_.git/config'],
    [null, 'unnamed'],
  ];

  test('every name gets a file of its own inside the folder', () => {
    const sources = PLACES.map(([name]) => name);
    const root = folderWith({
      'app.js.map': { ...MAP, sources, sourcesContent: sources.map(String) },
    });
    const { written } = run('extract-sources', `${root}/app.js.map`, `${root}/out`);
    expect(written).toEqual(PLACES.map(([, path]) => `${root}/out/${path}`));
    expect(written.map(read)).toEqual(sources.map(String));
    expect(readdirSync(root).sort()).toEqual(['app.js.map', 'out']);
  });

  test('any names give distinct paths that stay inside the folder', () => {
    const piece = fc.constantFrom(
      '..',
      '.',
      '/',
      '\\',
      'a',
      'A',
      'C:',
      'nul',
      '%2f',
      '%2e',
      ' ',
      '\0',
      'é',
      'e\u0301',
      'file://',
      'x'.repeat(300),
    );
    const name = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
    const check = (names: string[]) => {
      const safe = new SafePaths();
      const paths = names.map((each, index) => safe.claim(partsOfName(each), String(index)));
      const folded = paths.map((path) => path.normalize().toLowerCase());
      expect(new Set(folded).size).toBe(names.length);
      expect(folded.filter((path) => folded.some((other) => other.startsWith(`${path}/`)))).toEqual(
        [],
      );
      for (const part of paths.flatMap((path) => path.split('/'))) {
        expect(part).not.toMatch(/^$|[. ]$|[\\:\0]|^nul *(?:\.|$)/);
        expect(Buffer.byteLength(part)).toBeLessThan(256);
      }
    };
    fc.assert(fc.property(fc.array(name), check), { seed: 426, numRuns: 500 });
  });

  test.each(['src', 'src/a.js'])('a link at %s stops it before anything is written', (link) => {
    const map = { ...MAP, sources: ['first.js', 'src/a.js'], sourcesContent: ['1', '2'] };
    const root = folderWith({
      'app.js.map': map,
      'away/src/a.js': 'mine',
      [link === 'src' ? 'out/x' : 'out/src/x']: '',
    });
    symlinkSync(`${root}/away/${link}`, `${root}/out/${link}`);
    expect(() =>
      run('extract-sources', `${root}/app.js.map`, `${root}/out`, { replaces: true }),
    ).toThrow('is a link');
    expect(read(`${root}/away/src/a.js`)).toBe('mine');
    expect(readdirSync(`${root}/out`)).not.toContain('first.js');
  });
});

describe('a debug ID', () => {
  const { code, map } = minify('export const größe = (n) => n.size;');
  const inline = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  const KINDS = {
    linked: {
      'app.js': `\uFEFF${code}//# sourceMappingURL=maps/app.js.map\n`,
      'maps/app.js.map': map,
    },
    hidden: { 'app.js': `${code.trim()}// licence`, 'app.js.map': map },
    inline: { 'app.js': `${code}//# sourceMappingURL=${inline}` },
    css: { 'app.css': 'a{color:red}/*# sourceMappingURL=app.css.map */', 'app.css.map': MAP },
  };

  test.each(Object.entries(KINDS))('goes into a %s pair once, and moves nothing', (kind, files) => {
    const [name, text] = Object.entries(files)[0] as [string, string];
    const [root, inPlace] = [folderWith(files), folderWith(files)];
    const before = inspect(`${root}/${name}`).at(0, 7).place;
    const { debugId } = run('add-debug-id', `${root}/${name}`, `${root}/out`);
    expect(run('add-debug-id', `${inPlace}/${name}`, null).debugId).toBe(debugId);
    expect(run('add-debug-id', `${inPlace}/${name}`, null)).toMatchObject({ debugId, written: [] });

    for (const path of [`${root}/out/${name}`, `${inPlace}/${name}`]) {
      const { build, stage, errors } = inspect(path);
      expect(build).toMatchObject({ debugId, bundleDebugId: debugId });
      expect(stage.map.json.get('debugId').asString()).toBe(debugId);
      expect(errors()).toEqual([]);
      expect(read(path).startsWith(text.split(/\/[/*]# source/)[0])).toBe(true);
      expect(read(path)).toContain(
        kind === 'css' ? `\n/*# debugId=${debugId} */` : `\n//# debugId=${debugId}\n`,
      );
    }
    expect(inspect(`${root}/out/${name}`).at(0, 7).place).toEqual(before);
  });

  test('differs where only the map does, and is refused for a pair that disagrees', () => {
    const idOf = (files) => run('add-debug-id', `${folderWith(files)}/app.js`, null).debugId;
    const id = idOf({ 'app.js': code, 'app.js.map': map });
    const other = idOf({ 'app.js': code, 'app.js.map': { ...map, sources: ['b.js'] } });
    expect(other).not.toBe(id);
    expect(() =>
      idOf({ 'app.js': `${code}//# debugId=${id}`, 'app.js.map': { ...map, debugId: other } }),
    ).toThrow('different builds');
    expect(() => idOf({ 'app.js': Buffer.from('"é"', 'latin1'), 'app.js.map': map })).toThrow(
      'UTF-8',
    );
  });
});
