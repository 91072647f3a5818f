import { expect, test } from 'vitest';
import { findFrames, findPlaces, startOfLine } from '../../../../app/inspect/search/find-places';
import { engineOn, engineWith } from '../../../support/engine';
import { mapOf } from '../../../support/maps';
import { crashedRelease } from '../../../support/releases';
import { SAMPLE_BUILD, SAMPLE_CRASH } from '../../../support/sample';

const MAP = mapOf([[[0, 0, 0, 0]], [[2, 0, 1, 4]]], {
  sources: ['src/my cart.ts', 'node_modules/x/index.js', 'src/index.js'],
  sourcesContent: ['a;\n    b;', 'x', 'y'],
});

async function placesIn(files: Record<string, unknown>) {
  const { workspace } = await engineWith(files);
  const build = workspace.catalog.builds[0].id;
  return async (text: string) =>
    (await findPlaces(workspace, { build, source: '0', text })).map((place) => {
      const { source, file, position, isWholeLine, problem } = place;
      const stage = workspace.stageById(place.build);
      const { line, column } = isWholeLine
        ? startOfLine(stage, source?.key ?? null, position.line)
        : position;
      return problem ?? `${file} ${line} ${column}`;
    });
}

test.each([
  ['2:3', ['app.js 1 2', 'src/my cart.ts 1 2']],
  ['2', ['app.js 1 2', 'src/my cart.ts 1 4']],
  ['2:', ['app.js 1 2', 'src/my cart.ts 1 4']],
  ['3:1', ['app.js has only 2 lines.', 'my cart.ts has only 2 lines.']],
  ['2:7', ['Line 2 of app.js has only 4 characters.', 'src/my cart.ts 1 6']],
  ['1:0', ['Lines and columns count from 1.', 'Lines and columns count from 1.']],
  ['my cart.ts:2:5', ['src/my cart.ts 1 4']],
  ['C:\\shop\\src\\index.js:1', ['src/index.js 0 0']],
  ['index.js:1:1', ['src/index.js 0 0', 'node_modules/x/index.js 0 0']],
  ['    at total (src/index.js:1:2)', ['src/index.js 0 1']],
  ['dex.js:1:1', []],
  ['0x10', ['app.js is not WebAssembly. Type a line and column.']],
  ['nonsense', []],
])('what %s means', async (text, expected) => {
  const places = await placesIn({ 'app.js': 'a;\n  b;', 'app.js.map': MAP });
  expect(await places(text)).toEqual(expected);
});

test('a named source is also found in the other chunks of the release', async () => {
  const lazy = mapOf([[[0, 0, 0, 2]]], { sources: ['src/lazy.ts'], sourcesContent: ['  c;'] });
  const places = await placesIn({ 'app.js.map': MAP, 'lazy.js.map': lazy });
  expect(await places('lazy.ts:1')).toEqual(['src/lazy.ts 0 2']);
});

test('WebAssembly is addressed by byte, up to its size', async () => {
  const module = Buffer.from([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
  const places = await placesIn({ 'app.wasm': module, 'app.wasm.map': MAP });
  expect(await places('0x7')).toEqual(['app.wasm 0 7']);
  expect(await places('0x8')).toEqual(['app.wasm has only 8 bytes.']);
  expect(await places('2')).toEqual(['src/my cart.ts 1 4', 'app.wasm 0 2']);
});

const [, PLACE] = /:(\d+:\d+)\)?$/m.exec(SAMPLE_CRASH);

test.each([
  SAMPLE_CRASH.split('\n')[1],
  `@https://shop.example.com/shop.min.js:${PLACE}`,
  `https://shop.example.com/shop.min.js:${PLACE}`,
  `shop.min.js:${PLACE}`,
])('the frame %s is answered', async (text) => {
  const { workspace } = await engineOn([SAMPLE_BUILD]);
  expect(findFrames(workspace, text)).toMatchObject([
    { label: 'lineTotal', match: 'exact', original: { position: { line: 19, column: 30 } } },
  ]);
});

test('a frame whose build is in doubt is approximate, and a bare position is not a frame', async () => {
  const { workspace } = await engineWith(crashedRelease('.', { name: 'shop.5d41402a.js' }));
  expect(findFrames(workspace, `at l (shop.7c6a180b.js:${PLACE})`)).toMatchObject([
    { match: 'approximate' },
  ]);
  expect(findFrames(workspace, PLACE)).toEqual([]);
});
