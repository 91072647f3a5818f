import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codes, engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { mapOf, minify } from '../../../support/maps';

const SOURCE = 'export function lineTotal(line, rate) {\n  return line.price.cents * rate;\n}\n';
const { code, map, placeOf } = minify(SOURCE);
const FRAME = `app.js:${placeOf('cents')}`;

function project(source: string, files: object) {
  const bare = { ...map, sources: [source], sourcesContent: undefined };
  return folderWith({ 'dist/app.js': code, 'dist/app.js.map': bare, ...files });
}

async function nameFrom(root: string, options = {}) {
  return (await engineOn([`${root}/dist`], options)).frameAt(FRAME);
}

test.each(['../src/a.js', '../src/a.js?v=1', 'webpack://shop/./src/a.js'])(
  '%s is found in the project around dist',
  async (source) => {
    const frame = await nameFrom(project(source, { 'package.json': {}, 'src/a.js': SOURCE }));
    expect(frame.original.function).toBe('lineTotal');
  },
);

test('a source from a build machine is found in a picked folder', async () => {
  const sources = [folderWith({ 'cart/a.js': SOURCE })];
  const frame = await nameFrom(project('/ci/job/7/src/cart/a.js', {}), { sources });
  expect(frame.original.function).toBe('lineTotal');
});

test('a source that changed since the build is not used', async () => {
  const changed = `function other() {\n  return 'something else entirely';\n}\n${SOURCE}`;
  const frame = await nameFrom(project('a.js', { 'dist/a.js': changed }));
  expect(frame.original.function).not.toBe('other');
  expect([frame.original.line, codes(frame)]).toEqual([2, ['source-changed']]);
});

test.each([
  ['outside any project', '../src/a.js', { 'src/a.js': SOURCE }, 'project'],
  [
    'in the project, when serving',
    '../src/a.js',
    { 'package.json': {}, 'src/a.js': SOURCE },
    'opened-only',
  ],
  ['that is not code', '../secret.pem', { 'package.json': {}, 'secret.pem': SOURCE }, 'project'],
  ['that is hidden', '../.config/a.js', { 'package.json': {}, '.config/a.js': SOURCE }, 'project'],
])('a file %s is not read', async (_, source, files, reach) => {
  expect(codes(await nameFrom(project(source, files), { reach }))).toEqual(['source-missing']);
});

test('a function that was renamed since the build shows in the bundle, where the map has no names', async () => {
  const compiled = minify(SOURCE, 'a.js', { minify: false });
  const files = {
    'dist/app.js': compiled.code,
    'dist/app.js.map': { ...compiled.map, sourcesContent: undefined },
  };
  const frameWith = async (source: string) =>
    (await engineOn([folderWith({ ...files, 'dist/a.js': source })])).frameAt(
      `app.js:${compiled.placeOf('cents')}`,
    );
  expect(codes(await frameWith(SOURCE))).toEqual([]);
  expect(await frameWith(SOURCE.replace('lineTotal', 'itemPrice'))).toMatchObject({
    original: { function: 'lineTotal', functionFrom: 'bundle' },
    reasons: [{ code: 'source-changed' }],
  });
});

test('a style sheet that gained a line since the build is not used, though its map has no names', async () => {
  const written = '.checkout {\n  padding: 16px;\n  color: red;\n}\n';
  const segments = [
    [0, 0, 0, 0],
    [10, 0, 1, 2],
  ];
  const files = {
    'app.css': '.checkout{padding:16px;color:red}',
    'app.css.map': mapOf([segments], { sources: ['a.scss'], sourcesContent: undefined }),
  };
  const read = async (source: string) => {
    const folder = folderWith({ ...files, 'a.scss': source });
    const stage = (await engineOn([folder])).workspace.stageById(`${folder}/app.css`);
    return stage.original(stage.map.sources[0]);
  };
  expect(await read(written)).toMatchObject({ ok: true });
  expect(await read(`// Spacing\n${written}`)).toMatchObject({ error: { code: 'source-changed' } });
});

test('a line that is mapped only at its start still gives the function around the position', async () => {
  const text =
    'function total(lines) {\n  return lines.reduce((sum, line) => sum + line.price.cents, 0);\n}';
  const lines = mapOf(
    [
      [
        [0, 0, 0, 0],
        [9, 0, 0, 9],
      ],
      [[0, 0, 1, 0]],
      [[0, 0, 2, 0]],
    ],
    { sourcesContent: [text] },
  );
  const { frameAt } = await engineOn([folderWith({ 'app.js': text, 'app.js.map': lines })]);
  expect(frameAt('app.js:2:55')).toMatchObject({
    match: 'within',
    label: 'total › reduce callback',
  });
});

test('a link out of the opened folder is not followed', async () => {
  const root = project('a.js', {});
  symlinkSync(`${folderWith({ 'a.js': SOURCE })}/a.js`, `${root}/dist/a.js`);
  expect(codes(await nameFrom(root))).toEqual(['source-missing']);
});

test('a source that does not parse loses its names and keeps its positions', async () => {
  const root = folderWith({ 'dist/app.js.map': { ...map, sourcesContent: [`${SOURCE} ))) {`] } });
  const frame = await nameFrom(root);
  expect([frame.match, frame.original.line, codes(frame)]).toEqual([
    'exact',
    2,
    ['source-unparsable'],
  ]);
});
