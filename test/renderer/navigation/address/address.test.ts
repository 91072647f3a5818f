import { expect, test } from 'vitest';
import { formatAddress, parseAddress } from '../../../../renderer/navigation/address/address';
import { shortestEnd, withPathEnd } from '../../../../renderer/navigation/address/path-ends';

test.each([
  ['', { kind: 'nothing' }],
  ['#lessons', { kind: 'contents' }],
  ['#playground=mappings', { kind: 'playground', mode: 'mappings' }],
  ['#view=log', { kind: 'view', view: 'log', position: null }],
  [
    '#view=size&build=a.js',
    {
      kind: 'view',
      view: 'size',
      position: { kind: 'position', build: 'a.js', release: null, original: null, generated: null },
    },
  ],
  ['#lesson=vlq&step=2', { kind: 'step', lesson: 'vlq', index: 1 }],
  [
    '#build=js/a.js&release=2.4.0&source=@b/c+%26%252F.ts&line=20&column=31&generated=1:112',
    {
      kind: 'position',
      build: 'js/a.js',
      release: '2.4.0',
      original: { source: '@b/c &%2F.ts', position: { line: 19, column: 30 } },
      generated: { line: 0, column: 111 },
    },
  ],
])('%j is read and written', (hash, address) => {
  expect(parseAddress(hash)).toEqual(address);
  expect(formatAddress(address)).toBe(hash);
});

test('with no source, a line and column are in the bundle', () => {
  expect(parseAddress('#build=a.js&line=1&column=112')).toMatchObject({
    original: null,
    generated: { line: 0, column: 111 },
  });
});

test.each([
  ['#lesson=vlq&step=0', 'has "0" as its step'],
  ['#build=a.js&source=a.ts&line=x', 'has "x" as its line'],
  ['#build=a.js&generated=1:', 'has "1:" as its generated position'],
  ['#playground=css', 'names the playground "css"'],
  ['#view=graph', 'names the view "graph"'],
  ['#less%', 'names no lesson, playground, build or view'],
])('%j is refused', (hash, cause) => {
  expect(() => parseAddress(hash)).toThrow(cause);
});

test('a source is named by the least of its path that finds it again', () => {
  const paths = [
    '/home/me/shop/src/cart/index.ts',
    '/home/me/shop/src/index.ts',
    'C:\\Users\\me\\shop\\price.ts',
    'index.ts',
  ];
  const ends = paths.map((path) => shortestEnd(path, [...paths, ...paths]));
  expect(ends).toEqual(['cart/index.ts', 'src/index.ts', 'price.ts', 'index.ts']);
  expect(ends.flatMap((end) => withPathEnd(paths, (path) => path, end))).toEqual(paths);
});
