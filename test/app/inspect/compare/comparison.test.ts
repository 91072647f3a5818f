import { gzipSync } from 'node:zlib';
import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { comparedFolders } from '../../../../app/api/comparison-tree';
import { comparisonMarkdown } from '../../../../app/api/present/comparison-markdown';
import { describePackage } from '../../../../app/api/present/comparison-text';
import { unwrap } from '../../../../app/base/failure';
import { answerCall } from '../../../../app/engine/engine';
import { chunkOf } from '../../../support/compared-builds';
import { codes, engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { minify } from '../../../support/maps';

/** Compares the folders `1.0.0/dist` and `1.1.0/dist` among these files. */
async function compareFiles(files: Record<string, unknown>, opened = '/dist') {
  const folder = folderWith(files);
  const { workspace } = await engineOn([`${folder}/1.0.0${opened}`, `${folder}/1.1.0${opened}`]);
  const request = { before: '1.0.0', after: '1.1.0' };
  const comparison = unwrap(await answerCall(workspace, 'compareReleases', request));
  const statuses = Object.fromEntries(comparison.sources.map(({ path, status }) => [path, status]));
  const packages = Object.fromEntries(
    comparison.packages.map((each) => [each.name, describePackage(each)]),
  );
  return { comparison, statuses, packages, workspace };
}

function compare(before: Record<string, string>, after: Record<string, string>, more = {}) {
  return compareFiles({
    ...chunkOf('1.0.0/dist/app.js', before),
    ...chunkOf('1.1.0/dist/app.js', after),
    ...more,
  });
}

test('sources are matched across chunks of any name, and their bytes add up', async () => {
  const { comparison, workspace } = await compareFiles({
    ...chunkOf('1.0.0/dist/main-1a2b3c4d.js', {
      '../src/cart/cart.ts': 'cart(1);',
      '../src/old.ts': 'old();',
      '../src/same.ts': 'same();',
    }),
    ...chunkOf('1.1.0/dist/index.js', { '../src/same.ts': 'same();', '../src/new.ts': 'n();' }),
    ...chunkOf('1.1.0/dist/lazy/7.js', { '../../src/cart/cart.ts': 'cart(1, 2, 3, 4);' }),
    '1.1.0/dist/plain.js': 'noMap();',
  });
  expect(comparison.sources).toMatchObject([
    { path: 'src/cart/cart.ts', status: 'changed', before: 8, after: 17, comparedBy: 'text' },
    { path: 'src/old.ts', status: 'removed', before: 6, after: 0 },
    { path: 'src/new.ts', status: 'added', before: 0, after: 4 },
    { path: 'src/same.ts', status: 'same', before: 7, after: 7 },
  ]);
  expect(comparedFolders(comparison)).toEqual([
    { name: 'src/cart/', before: 8, after: 17 },
    { name: 'src/', before: 21, after: 28 },
  ]);
  expect(comparison.overhead).toEqual([{ name: '(no map)', before: 0, after: 8 }]);
  const gzip = gzipSync('cart(1);old();same();').length;
  expect(comparison).toMatchObject({
    before: { bytes: 21, gzip },
    after: { bytes: 36, chunks: 3 },
  });
  expect(comparison.reasons).toEqual([
    {
      code: 'map-missing',
      text: expect.stringMatching(/absent: 1\.1\.0 has plain\.js \(8 B\)\.$/),
    },
  ]);
  expect(
    unwrap(await answerCall(workspace, 'comparedTexts', comparison.sources[0].places)),
  ).toEqual({
    before: 'cart(1);',
    after: 'cart(1, 2, 3, 4);',
  });
});

describe('paths', () => {
  test.each([
    ['/home/ci/41/', '/home/ci/42/'],
    ['/home/ci/shop/', 'C:\\work\\shop\\'],
    ['file:///builds/a/', '../'],
    ['webpack://shop/./', 'webpack://@team/store/./'],
    ['../../../tmp/build-1/', '../../tmp/build-2/'],
    ['turbopack:///[project]/', 'webpack://_N_E/./'],
  ])('a build in %s matches one in %s', async (first, second) => {
    const { statuses } = await compare(
      { [`${first}src/a.ts`]: 'a();', [`${first}src/b.ts`]: 'b();', [`${first}src/c.ts`]: 'c();' },
      {
        [`${second}src/a.ts`]: 'a();',
        [`${second}src/b.ts`]: 'b(2);',
        [`${second}src/d.ts`]: 'd();',
      },
    );
    expect(statuses).toEqual({
      'src/a.ts': 'same',
      'src/b.ts': 'changed',
      'src/c.ts': 'removed',
      'src/d.ts': 'added',
    });
  });

  test('a folder that moved in the project is not taken for another build machine', async () => {
    const { statuses } = await compare(
      { '../main.ts': 'm();', '../old/a.ts': 'a();', '../old/b.ts': 'b();' },
      { '../main.ts': 'm();', '../new/a.ts': 'a();', '../new/b.ts': 'b();' },
    );
    expect(statuses).toMatchObject({ 'old/a.ts': 'removed', 'new/a.ts': 'added' });
  });

  test('files of one name beside their maps stay apart', async () => {
    const { statuses } = await compareFiles({
      ...chunkOf('1.0.0/dist/a/cart.js', { 'index.ts': 'a();' }),
      ...chunkOf('1.0.0/dist/b/menu.js', { 'index.ts': 'b();' }),
      ...chunkOf('1.1.0/dist/a/cart.js', { 'index.ts': 'a();' }),
      ...chunkOf('1.1.0/dist/b/menu.js', { 'index.ts': 'b(2);' }),
    });
    expect(statuses).toEqual({ 'a/index.ts': 'same', 'b/index.ts': 'changed' });
  });
});

describe('moved files', () => {
  const movesOf = ({ sources }) =>
    sources.flatMap(({ path, movedTo }) => (movedTo ? `${path} > ${movedTo}` : [])).sort();

  test('are listed at both paths, and have one row and one count', async () => {
    const { comparison } = await compare(
      { '../main.ts': 'm();', '../old/a.ts': 'a();\n', '../gone.ts': 'gone();' },
      { '../main.ts': 'm();', '../new/b.ts': 'a();\r\n', '../fresh.ts': 'fresh();' },
    );
    expect(comparison.sources.filter(({ path }) => path.includes('/'))).toMatchObject([
      { path: 'old/a.ts', status: 'removed', movedFrom: null, movedTo: 'new/b.ts' },
      { path: 'new/b.ts', status: 'added', movedFrom: 'old/a.ts', movedTo: null },
    ]);
    const markdown = comparisonMarkdown(comparison);
    expect(markdown).toContain('Of 4 source files: 1 added, 1 removed, 1 moved.');
    expect(markdown).toContain('| `new/b.ts` | 4 | 4 | 0 | moved from old/a.ts |');
    expect(markdown).toContain('| `old/` | 4 | 0 | -4 |');
    expect(markdown).not.toContain('`old/a.ts`');
  });

  test('with one text are paired only by their names, and empty ones never', async () => {
    const { comparison } = await compare(
      { '../m.ts': 'm();', '../a/x.ts': 's();', '../a/y.ts': 's();', '../a/e.ts': ' ' },
      { '../m.ts': 'm();', '../b/x.ts': 's();', '../b/z.ts': 's();', '../b/e.ts': ' ' },
    );
    expect(movesOf(comparison)).toEqual(['a/x.ts > b/x.ts']);
  });
});

test('a package that one release leaves unnamed is not called new without a warning', async () => {
  const { comparison, packages } = await compare(
    {
      'webpack://_N_E/./src/a.ts': 'a();',
      'webpack://_N_E/../../../src/internal/b.ts': 'b();',
      'webpack://_N_E/../../../../src/internal/util/c.ts': 'c();',
    },
    { '../src/a.ts': 'a();', '../node_modules/rx/src/internal/b.ts': 'b();' },
  );
  expect(packages).toEqual({ '(unnamed packages)': 'removed', rx: 'added' });
  expect(codes(comparison)).toEqual(['unnamed-packages']);
});

test("a package's folder matches however its URL is escaped", async () => {
  const { statuses, packages } = await compare(
    { '../node_modules/.pnpm/@a+b@1.0.0/node_modules/@a/b/@c/[d].js': 'b();' },
    { '../node_modules/.pnpm/%40a%2Bb%401.0.0/node_modules/%40a/b/%40c/%5Bd%5D.js': 'b();' },
  );
  expect(statuses).toEqual({ 'node_modules/@a/b/@c/[d].js': 'same' });
  expect(packages).toEqual({ '@a/b': 'same, 1.0.0' });
});

describe('text', () => {
  test('line ends and a byte-order mark are no change, but an edit of equal size is', async () => {
    const { statuses } = await compare(
      { 'a.ts': 'a();\nb();\n', 'b.ts': 'x(1);' },
      { 'a.ts': '\uFEFFa();\r\nb();\r\n', 'b.ts': 'x(2);' },
    );
    expect(statuses).toEqual({ 'a.ts': 'same', 'b.ts': 'changed' });
  });

  test("an edit to any part of a split component counts, and so does a part's addition", async () => {
    const { statuses } = await compare(
      {
        'webpack:///./A.vue': 'a();',
        'webpack:///./A.vue?1a2b': 'p{}',
        'webpack:///./B.vue': 'b();',
      },
      {
        'webpack:///./A.vue': 'a();',
        'webpack:///./A.vue?3c4d': 'q{}',
        'webpack:///./B.vue': 'b();',
        'webpack:///./B.vue?5e6f': 'p{}',
      },
    );
    expect(statuses).toEqual({ 'A.vue': 'changed', 'B.vue': 'changed' });
  });

  const SOURCE = 'export function total(price) { return price * 2 + 1; }';
  function withoutText(release: string, source: string) {
    const { code, map } = minify(source, '../src/a.js', { sourcesContent: false });
    return {
      [`${release}/dist/a.js`]: code,
      [`${release}/dist/a.js.map`]: map,
      [`${release}/src/a.js`]: source,
    };
  }

  test.each([
    ['same', SOURCE],
    ['changed', SOURCE.replace('2', '3')],
  ])('without it, the status %s comes from the mappings, and says so', async (status, after) => {
    const files = { ...withoutText('1.0.0', SOURCE), ...withoutText('1.1.0', after) };
    const { comparison, workspace } = await compareFiles(files);
    expect(comparison.sources).toMatchObject([{ status, comparedBy: 'mappings' }]);
    expect(codes(comparison)).toEqual(['source-missing']);
    expect(comparisonMarkdown(comparison)).toContain('as far as the mappings show');
    const texts = await answerCall(workspace, 'comparedTexts', comparison.sources[0].places);
    expect(texts.error.code).toBe('source-missing');

    const withSources = await compareFiles(files, '');
    expect(withSources.comparison.sources).toMatchObject([{ status, comparedBy: 'text' }]);
  });
});

describe('packages', () => {
  const pnpm = (name: string, version: string) =>
    `../node_modules/.pnpm/${name}@${version}/node_modules/${name}/index.js`;
  const yarn = (version: string) =>
    `../.yarn/cache/y-npm-${version}-0123456789-abcdef0123.zip/node_modules/y/i.js`;

  test('are added, removed, upgraded, downgraded or newly bundled twice', async () => {
    const { packages, statuses } = await compare(
      {
        [pnpm('up', '1.9.0')]: 'u();',
        [pnpm('gone', '1.0.0')]: 'g();',
        [pnpm('twice', '2.0.0')]: 't(2);',
        [yarn('3.0.0')]: 'y(3);',
      },
      {
        [pnpm('up', '1.10.0')]: 'u();',
        [pnpm('fresh', '0.1.0')]: 'f();',
        [pnpm('twice', '1.0.0')]: 't();',
        [pnpm('twice', '2.0.0')]: 't(2);',
        [yarn('2.0.0')]: 'y(2);',
      },
    );
    expect(packages).toEqual({
      up: 'upgraded, 1.9.0 → 1.10.0',
      gone: 'removed, 1.0.0',
      fresh: 'added, 0.1.0',
      twice: 'now bundled twice, 2.0.0 → 2.0.0 and 1.0.0',
      y: 'downgraded, 3.0.0 → 2.0.0',
    });
    expect(statuses).toMatchObject({
      'node_modules/up/index.js': 'same',
      'node_modules/twice/index.js': 'same',
      'node_modules/twice/index.js (1.0.0)': 'added',
    });
  });

  test.each([
    ['lib();', false],
    ['other();', true],
  ])('reached by two paths are two copies only if the text differs: %s', async (text, isTwice) => {
    const { comparison } = await compareFiles({
      ...chunkOf('1.0.0/dist/app.js', { '../node_modules/lib/i.js': 'lib();' }),
      ...chunkOf('1.1.0/dist/app.js', { '../node_modules/lib/i.js': 'lib();' }),
      ...chunkOf('1.1.0/dist/server.js', { '../../moved/node_modules/lib/i.js': text }),
    });
    expect(comparison.packages).toMatchObject([{ name: 'lib', isNewlyDuplicated: isTwice }]);
  });

  test('have a version only where something states it for that package', async () => {
    const sourcesAt = (version: string) => ({
      '../node_modules/banner/i.js': `/*! Banner.js v${version} | MIT */b();`,
      '../node_modules/json/package.json': JSON.stringify({ name: 'json', version }),
      '../node_modules/other/i.js': `/*! core-js ${version}\n * Based on other ${version} */o();`,
      '../node_modules/disk/i.js': `d("${version}");`,
    });
    const installed = (release: string) => ({
      [`${release}/node_modules/disk/package.json`]: { name: 'disk', version: '2.0.0' },
      [`${release}/node_modules/disk/i.js`]: 'd("2.0.0");',
    });
    const { packages } = await compare(sourcesAt('1.0.0'), sourcesAt('2.0.0'), {
      ...installed('1.0.0'),
      ...installed('1.1.0'),
      '1.0.0/package.json': {},
      '1.1.0/package.json': {},
    });
    expect(packages).toEqual({
      banner: 'upgraded, 1.0.0 → 2.0.0',
      json: 'upgraded, 1.0.0 → 2.0.0',
      other: 'changed',
      // What is installed now is not what the first release was built with.
      disk: 'changed, unknown → 2.0.0',
    });
  });
});

test('a source that is newly in two chunks is pointed out', async () => {
  const { comparison } = await compare(
    { '../a.ts': 'a();', '../b.ts': 'b();' },
    { '../a.ts': 'a();', '../b.ts': 'b();' },
    chunkOf('1.1.0/dist/lazy.js', { '../a.ts': 'a();' }),
  );
  expect(comparison.sources).toMatchObject([
    { path: 'a.ts', status: 'same', before: 4, after: 8, isNewlyRepeated: true },
    { path: 'b.ts', isNewlyRepeated: false },
  ]);
});

test('releases with nothing in common get the cause', async () => {
  const react = { '../node_modules/react/i.js': 'r();' };
  const unrelated = await compare(
    { '../shop.ts': 's();', ...react },
    { '../blog.ts': 'b();', ...react },
  );
  expect(unrelated.comparison.reasons).toEqual([
    {
      code: 'nothing-in-common',
      text: '1.0.0 and 1.1.0 have no source file in common outside their packages: for example, only 1.0.0 has shop.ts, and only 1.1.0 has blog.ts. Check that both are builds of the same project.',
    },
  ]);
  const noMaps = await compareFiles({
    ...chunkOf('1.0.0/dist/app.js', { '../a.ts': 'a();' }),
    '1.1.0/dist/app.js': 'a();',
  });
  expect(noMaps.comparison.reasons[0].text).toContain('because 1.1.0 has no usable source map.');
  expect(noMaps.comparison.sources).toEqual([]);
});

test('names stay text in Markdown, each in one cell', async () => {
  const names = ['<img src=x>.ts', 'a|b`c.ts', '[x](y) **z**.ts', 'line\n# two.ts'];
  const added = Object.fromEntries(names.map((name) => [name, 'n();']));
  const { comparison } = await compare({ 'a.ts': 'a();' }, { 'a.ts': 'a();', ...added });
  const markdown = comparisonMarkdown(comparison);
  const files = marked.lexer(markdown).findLast(({ type }) => type === 'table');
  expect(files.rows.map((cells) => cells[4].text)).toEqual(names.map(() => 'added'));
  expect(marked.parse(markdown)).not.toMatch(/<(?:img|a|strong|h1)\b/);
});
