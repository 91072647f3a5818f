import { relative } from 'pathe';
import { expect, test, vi } from 'vitest';
import { chunksOfRelease } from '../../../../app/artifacts/releases/chunks';
import { findFetchedReleases } from '../../../../app/artifacts/releases/fetched-releases';
import { unwrap } from '../../../../app/base/failure';
import { finish } from '../../../../app/base/support/steps';
import { answerCall } from '../../../../app/engine/engine';
import { engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { mapOf } from '../../../support/maps';
import { crashedRelease, laterRelease } from '../../../support/releases';
import { SAMPLE_CRASH } from '../../../support/sample';
import { splitBuild } from '../../../support/split-build';
import { zipOf } from '../../../support/zip';

/** Bundles with no maps, so that only their paths can tell their releases apart. */
const bundles = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, 'run();']));
const shop = (folder: string, version = '2.4.0') => ({
  [`${folder}/package.json`]: JSON.stringify({ name: 'shop', version }),
});
const withSource = (path: string, source: string, text = '') => ({
  [path]: 'run();',
  [`${path}.map`]: JSON.stringify(mapOf([], { sources: [source], sourcesContent: [text] })),
});
const artifactBundle = (release: string, name: string) =>
  zipOf({
    'manifest.json': JSON.stringify({
      release,
      files: { [`files/_/_/${name}`]: { type: 'minified_source', url: `~/${name}` } },
    }),
    [`files/_/_/${name}`]: 'run();',
  });

async function open(files: Record<string, unknown>, opened: string[]) {
  const folder = folderWith(files);
  return { folder, ...(await engineOn(opened.map((path) => `${folder}/${path}`))) };
}

/** How many builds each release has, by its name. */
async function releasesIn(files: Record<string, unknown>, ...opened: string[]) {
  const { workspace } = await open(files, opened.length > 0 ? opened : ['.']);
  const releases = unwrap(await answerCall(workspace, 'listReleases', {}));
  expect(new Set(releases.map(({ name }) => name)).size).toBe(releases.length);
  return Object.fromEntries(releases.map(({ name, builds }) => [name, builds.length]));
}

test.each([
  ['releases/2.4.0/dist/js/main.js', '2.4.0'],
  ['releases/2024-05-01/web/dist/main.js', '2024-05-01'],
  ['releases/4be1c07/build/static/js/main.js', '4be1c07'],
  ['builds/build-412/main.js', 'build-412'],
  ['deploys/blue/dist/assets/main.js', 'blue'],
  ['work/store/.next/static/chunks/app/2024/page.js', 'store'],
  ['work/store/dist/admin/browser/main.js', 'store'],
  ['cdn/lib-1.2.3.min.js', 'lib@1.2.3'],
])('%s is in release %s, whichever folder around it is opened', async (path, name) => {
  const parts = path.split('/');
  for (let depth = 0; depth <= parts.length; depth++) {
    const opened = parts.slice(0, depth).join('/') || '.';
    expect(await releasesIn(bundles(path), opened), opened).toEqual({ [name]: 1 });
  }
});

test.each([
  ['a package', { ...shop('web'), ...bundles('web/dist/a.js') }, { 'shop@2.4.0': 1 }],
  ['a placeholder version', { ...shop('web', '0.0.0'), ...bundles('web/dist/a.js') }, { shop: 1 }],
  [
    'folders with a stale package.json',
    { ...shop('2.5.0'), ...shop('2.6.0'), ...bundles('2.5.0/dist/a.js', '2.6.0/dist/b.js') },
    { '2.5.0': 1, '2.6.0': 1 },
  ],
  [
    'blue and green in a project',
    { ...shop('.'), ...bundles('www/blue/js/main.js', 'www/green/js/main.js', 'www/blue/a.js') },
    { blue: 2, green: 1 },
  ],
  [
    'blue and green of one version',
    { ...shop('blue'), ...shop('green'), ...bundles('blue/dist/a.js', 'green/dist/a.js') },
    { 'shop@2.4.0 (blue)': 1, 'shop@2.4.0 (green)': 1 },
  ],
  [
    'blue and green with only an index.js',
    bundles('blue/index.js', 'green/index.js'),
    { blue: 1, green: 1 },
  ],
  [
    'a Next.js app',
    {
      ...shop('.'),
      '.next/package.json': '{"type":"commonjs"}',
      ...bundles(
        ...['cart', 'api/v1', 'api/v2', 'blog/2024-05-01', 'blog/2024-05-02'].flatMap((route) => [
          `.next/server/app/${route}/page.js`,
          `.next/static/chunks/app/${route}/page-4be1c07a.js`,
        ]),
      ),
    },
    { 'shop@2.4.0': 10 },
  ],
  [
    'routes whose maps have different sources',
    {
      ...withSource('site/cart/view.js', 'cart.ts'),
      ...withSource('site/help/view.js', 'help.ts'),
    },
    { site: 2 },
  ],
  [
    'module formats and entry points of one package',
    {
      ...shop('.'),
      'hooks/package.json': '{"name":"shop-hooks","version":"0.1.0"}',
      ...bundles('dist/esm/cart.js', 'dist/cjs/cart.js', 'src/cart.js', 'hooks/dist/hooks.js'),
    },
    { 'shop@2.4.0': 4 },
  ],
  [
    'modules of one name',
    { ...shop('.'), ...bundles('index.js', 'react/shallow.js', 'vanilla/shallow.js') },
    { 'shop@2.4.0': 3 },
  ],
  [
    'blue and green beside a script',
    bundles('site/sw.js', 'site/blue/main.4be1c07a.js', 'site/green/main.1a2b3c4d.js'),
    { site: 1, blue: 1, green: 1 },
  ],
  [
    "a package's modules and chunks of one name",
    {
      ...shop('.'),
      ...bundles(
        'esm/json/main.js',
        'esm/css/main.js',
        'min/lang-4be1c07a.js',
        'min/lang-1a2b3c4d.js',
      ),
    },
    { 'shop@2.4.0': 4 },
  ],
  [
    'vendored libraries',
    bundles(
      'site/dist/main.js',
      'site/dist/lib-1.2.3.min.js',
      'site/dist/charts-4.0.0/charts.js',
      'site/dist/vendor/dom-1.0.0/dom.js',
      'site/dist/vendor/dom-3.0.0/dom.js',
    ),
    { site: 5 },
  ],
  [
    'versions of one file',
    bundles('lib-1.0.0.js', 'lib-1.0.0.css', 'lib-1.1.0.js'),
    { 'lib@1.0.0': 2, 'lib@1.1.0': 1 },
  ],
  [
    'a monorepo',
    { ...shop('.'), ...bundles('apps/admin/dist/a.js', 'apps/store/dist/b.js') },
    { admin: 1, store: 1 },
  ],
  [
    'zips, one of them also unpacked',
    {
      'hotfix.zip': zipOf(bundles('dist/a.js')),
      '2.4.0.zip': zipOf(bundles('dist/a.js')),
      'old/dist.zip': zipOf(bundles('a.js')),
      ...bundles('2.4.0/dist/a.js'),
    },
    { hotfix: 1, old: 1, '2.4.0': 1, '2.4.0 (2.4.0.zip)': 1 },
  ],
  [
    'artifact bundles',
    {
      'a.zip': artifactBundle('shop@1.0.0+45', 'a.js'),
      'b.zip': artifactBundle('shop@1.0.0+45', 'b.js'),
      'c.zip': artifactBundle('shop@1.0.0+46', 'a.js'),
    },
    { 'shop@1.0.0+45': 2, 'shop@1.0.0+46': 1 },
  ],
])('the releases in %s', async (_, files, expected) => {
  expect(await releasesIn(files)).toEqual(expected);
});

test('parts of one output are one release, and paths of one name are two, in any order', async () => {
  const next = {
    ...shop('.'),
    '.next/package.json': '{}',
    ...bundles('.next/static/a.js', '.next/server/b.js'),
  };
  expect(await releasesIn(next, '.next/static', '.next/server')).toEqual({ 'shop@2.4.0': 2 });

  const twins = bundles('eu/site/dist/a.js', 'us/site/dist/a.js', 'us/site/dist/b.js');
  const expected = { 'site (eu)': 1, 'site (us)': 2 };
  expect(await releasesIn(twins, 'eu/site/dist', 'us/site/dist')).toEqual(expected);
  expect(await releasesIn(twins, 'us', 'eu')).toEqual(expected);
});

test("a file among a person's downloads is named after itself", async () => {
  const files = bundles('Downloads/shop.min.js');
  expect(await releasesIn(files, 'Downloads/shop.min.js')).toEqual({ 'shop.min.js': 1 });
});

test('a folder that was not emptied holds a release for each entry chunk', async () => {
  const [before, after] = ['old', 'new'].map((version) =>
    splitBuild('site/dist', {
      'main.js': "import('./admin.js');",
      'admin.js': `console.log('${version}');`,
    }),
  );
  const nameOf = (files: object) =>
    `site (${Object.keys(files)
      .find((path) => /main.*\.js$/.test(path))
      .replace(/.*\//, '')})`;
  const releases = await releasesIn({ ...before, ...after });
  expect(releases).toMatchObject({ [nameOf(before)]: 2, [nameOf(after)]: 2 });
});

test('search and size take one module format of a package', async () => {
  const files = bundles('dist/esm/a.js', 'dist/esm/b.js', 'dist/cjs/a.js');
  const { folder, workspace } = await open(files, ['dist']);
  const chunks = finish(chunksOfRelease(workspace, workspace.buildById(`${folder}/dist/esm/b.js`)));
  expect(chunks.map(({ id }) => relative(folder, id))).toEqual(['dist/esm/b.js', 'dist/esm/a.js']);
});

test('an installed package is its own release, and a page is part of the one around it', async () => {
  const files = {
    ...shop('.'),
    ...crashedRelease('dist'),
    ...crashedRelease('node_modules/till'),
    'node_modules/till/package.json': '{"name":"till","version":"3.1.0"}',
  };
  const page = { 'dist/index.html': `<script>${files['dist/shop.min.js']}</script>` };
  const { folder, workspace } = await open({ ...files, ...page }, ['.']);
  const nameOf = async (path: string) =>
    unwrap(await answerCall(workspace, 'releaseName', { build: `${folder}/${path}` }));
  expect(await nameOf('node_modules/till/shop.min.js')).toBe('till@3.1.0');
  expect(await nameOf('dist/index.html')).toBe('shop@2.4.0');
});

test('fetched builds are named by their URL, and two versions of a chunk by their debug IDs', () => {
  const fetched = (path: string, debugId: string = null) => {
    const [host, ...rest] = path.split('/');
    const id = `/<fetched>/${host}/key${debugId}/${rest.join('/')}`;
    return { id, generatedPath: id, root: `/<fetched>/${host}`, debugId };
  };
  const releases = findFetchedReleases([
    fetched('cdn.test/lib@1.2.0/dist/lib.js'),
    fetched('shop.test/static/2.4.0/app.js'),
    fetched('shop.test/cart.js'),
    fetched('shop.test/app.js', '85314830-023f'),
    fetched('shop.test/app.js', '11112222-023f'),
  ]);
  expect(releases.map(({ name }) => name)).toEqual([
    'lib@1.2.0',
    'shop.test@2.4.0',
    'shop.test',
    'shop.test (85314830)',
    'shop.test (11112222)',
  ]);
});

test.each([
  ['numbered', (at: number) => `1.${at}.0`, 0],
  ['plainly named', (at: number) => `site${at}`, 2],
])('naming a hundred %s releases reads at most one pair of maps', async (_, nameOf, maps) => {
  const all = Array.from({ length: 100 }, (_, at) => withSource(`${nameOf(at)}/app.js`, 'app.ts'));
  const { workspace } = await open(Object.assign({}, ...all), ['.']);
  const stageOf = vi.spyOn(workspace, 'stageOf');
  expect(workspace.releases.list()).toHaveLength(100);
  expect(stageOf).toHaveBeenCalledTimes(maps);
});

test("a trace's builds have their releases' names", async () => {
  const { report } = await open({ ...laterRelease('blue'), ...crashedRelease('green') }, ['.']);
  const [{ chosen, runnerUp }] = report(SAMPLE_CRASH).traces[0].builds;
  expect([chosen.release, runnerUp.release]).toEqual(['green', 'blue']);
});
