import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { compressedTree } from '../../../../app/api/present/compressed-tree';
import { callsOn } from '../../../support/calls';
import { chunk } from '../../../support/chunks';
import { SAMPLE_MAP } from '../../../support/sample';

const measured = async (files) => (await callsOn(files))('releaseSize');
const flatten = (node) => [node, ...node.children.flatMap(flatten)];
const outline = ({ children }, indent = '') =>
  children.flatMap((child) => [
    `${indent}${child.name} ${child.isEstimate ? '≈' : ''}${child.bytes}`,
    ...outline(child, `${indent}  `),
  ]);

const SHOP = {
  ...chunk('main.js', { 'node_modules/dates/a.js': 60, 'price.ts': 40 }),
  ...chunk('page.js', { 'page.ts': 30, 'price.ts': 20 }),
  'plain.js': 'plain();',
};

test('a release is listed by chunk and by source, and a script with no map counts', async () => {
  const { byChunk, root, repeated, measured: how, reasons } = await measured(SHOP);
  expect(outline(byChunk)).toEqual([
    ...['main.js 100', '  node_modules 60', '    dates 60', '      a.js 60', '  price.ts 40'],
    ...['page.js 50', '  page.ts 30', '  price.ts 20'],
    'plain.js 8',
  ]);
  expect(outline(root)).toEqual([
    ...['node_modules 60', '  dates 60', '    a.js 60'],
    ...['price.ts 60', 'page.ts 30', '(no map) 8', '  plain.js 8'],
  ]);
  expect(outline(repeated)).toEqual(['price.ts 60', '  main.js 40', '  page.js 20']);
  expect(root.children[1].parts).toEqual([
    { chunk: 0, source: '1', bytes: 40 },
    { chunk: 1, source: '1', bytes: 20 },
  ]);
  expect([how, ...reasons.map(({ code }) => code)]).toEqual(['file', 'map-missing']);
  for (const tree of [byChunk, root, repeated]) {
    const ids = flatten(tree).map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  }
});

test('whole chunks keep their exact compressed size, and any share is an estimate', async () => {
  const { byChunk, root, chunks } = await measured(SHOP);
  const sizes = [10, 25, 28];
  expect(outline(compressedTree(byChunk, chunks, sizes))).toEqual([
    'plain.js 28',
    ...['page.js 25', '  page.ts ≈15', '  price.ts ≈10'],
    ...['main.js 10', '  node_modules ≈6', '    dates ≈6', '      a.js ≈6', '  price.ts ≈4'],
  ]);
  const bySource = compressedTree(root, chunks, sizes);
  expect(bySource).toMatchObject({ bytes: 63, isEstimate: false });
  expect(outline(bySource)).toContain('price.ts ≈14');
});

test('compressed sizes are those of zlib, also for a bundle that is stored compressed', async () => {
  const code = Array.from({ length: 20_000 }, (_, at) => `f(${(at * at) % 9973});`).join('');
  const call = await callsOn({
    'large.js': code,
    'stored.js.gz': gzipSync(code.slice(0, 999), { level: 1 }),
    'empty.js': '',
  });
  const builds = (await call('releaseSize')).chunks.map(({ build }) => build);
  const texts = [code, code.slice(0, 999), ''];
  expect(await call('compressedSizes', { builds, compression: 'gzip' })).toEqual(
    texts.map((text) => gzipSync(text).length),
  );
  expect(await call('compressedSizes', { builds, compression: 'brotli' })).toEqual(
    texts.map((text) => brotliCompressSync(text).length),
  );
});

test('a map with no bundle counts only where there are no bundles', async () => {
  const beside = await measured({ 'a.js': 'a();', 'left.js.map': SAMPLE_MAP });
  expect(beside.root.bytes).toBe(4);
  expect(beside.reasons.at(-1).text).toBe('1 map has no bundle, and is not counted: left.js.map.');

  const call = await callsOn({ 'left.js.map': SAMPLE_MAP });
  const { measured: how, chunks } = await call('releaseSize');
  expect(how).toBe('map');
  const builds = [chunks[0].build];
  expect(await call('compressedSizes', { builds, compression: 'gzip' })).toEqual([null]);
});

test('a chunk whose map is broken or describes bytecode has its exact size', async () => {
  const bytecode = new Uint8Array(64);
  bytecode.set([0xc6, 0x1f, 0xbc, 0x03]);
  const { chunks, reasons } = await measured({
    ...chunk('app.hbc', { 'a.ts': 9, 'b.ts': 9 }),
    'app.hbc': bytecode,
    'broken.js': 'broken();',
    'broken.js.map': '{"version":3,"mapp',
  });
  expect(chunks).toMatchObject([
    { name: 'app.hbc', bytes: 64, measured: 'file', hasMap: true },
    { name: 'broken.js', bytes: 9, measured: 'file', hasMap: false },
  ]);
  expect(reasons[1].text).toMatch(/^broken\.js: /);
});

describe('a package that two maps reach by different paths', () => {
  const NEAR = '../node_modules/is/a.js';
  const FAR = '../../../node_modules/is/a.js';

  test('is one copy, in several chunks', async () => {
    const { duplicates, repeated } = await measured({
      ...chunk('client.js', { [FAR]: 10, '../../../src/a.ts': 4 }, ['is', 'own']),
      ...chunk('server.js', { [NEAR]: 20, '../src/a.ts': 5 }, ['is', 'own']),
    });
    expect(duplicates).toEqual([]);
    expect(repeated.children.map(({ name, bytes }) => `${name} ${bytes}`)).toEqual([
      'is 30',
      'src/a.ts 9',
    ]);
  });

  test.each([
    ['its text differs', { [FAR]: 10 }, ['other']],
    ['one map names both roots', { [FAR]: 10, '../node_modules/b/b.js': 1 }, ['is', 'b']],
    ['one is inside another package', { '../node_modules/b/node_modules/is/a.js': 10 }, ['is']],
  ])('is two copies if %s', async (_, sizes, texts) => {
    const { duplicates } = await measured({
      ...chunk('client.js', sizes, texts),
      ...chunk('server.js', { [NEAR]: 20 }, ['is']),
    });
    expect(duplicates).toMatchObject([{ name: 'is', copies: [{ bytes: 20 }, { bytes: 10 }] }]);
  });
});
