import AdmZip from 'adm-zip';
import { relative } from 'pathe';
import { expect, test, vi } from 'vitest';
import { sourcesOfRelease } from '../../../../app/inspect/search/release-sources';
import { engineOn } from '../../../support/engine';
import { folderWith } from '../../../support/folders';
import { mapOf } from '../../../support/maps';
import { splitBuild } from '../../../support/split-build';

function chunk(path: string, sources: Record<string, string | null>, code = '') {
  const map = mapOf([], { sources: Object.keys(sources), sourcesContent: Object.values(sources) });
  return { [path]: code, [`${path}.map`]: JSON.stringify(map) };
}

function app(folder: string, version: string) {
  return {
    ...chunk(`${folder}/js/main.js`, { 'main.ts': version }),
    ...chunk(`${folder}/js/only-in-${version}.js`, { [`${version}.ts`]: '' }),
    ...chunk(`${folder}/css/main.css`, { 'main.scss': version }),
  };
}

const chunksOfApp = (folder: string, version: string) =>
  ['js/main.js', 'css/main.css', `js/only-in-${version}.js`].map((path) => `${folder}/${path}`);

function zipped(files: Record<string, string>) {
  const zip = new AdmZip();
  for (const [path, text] of Object.entries(files)) zip.addFile(path, Buffer.from(text));
  return zip.toBuffer();
}

async function releaseIn(files: Record<string, unknown>, shown: string, opened = ['.']) {
  const folder = folderWith(files);
  const { workspace } = await engineOn(opened.map((path) => `${folder}/${path}`));
  const { chunks, sources } = await sourcesOfRelease(workspace, `${folder}/${shown}`);
  const [first, ...others] = chunks.map((id) => relative(folder, id));
  return {
    chunks: [first, ...others.sort()],
    sources: sources.map(({ build, source }) => `${relative(folder, build)} ${source.displayName}`),
  };
}

test.each([
  ['alone', app('dist', 'a'), 'dist'],
  ['beside another', { ...app('live', 'a'), ...app('trial', 'b') }, 'live'],
  ['above others', { ...app('dist', 'a'), ...app('later/next/dist', 'b') }, 'dist'],
  ['in a numbered folder', { ...app('1.0', 'a'), ...chunk('2.0/new.js', { 'n.ts': '' }) }, '1.0'],
  [
    'in a zip',
    { 'a.zip': zipped(app('dist', 'a')), 'b.zip': zipped(chunk('new.js', { 'n.ts': '' })) },
    'a.zip!/dist',
  ],
])('a release %s has its own chunks and no others', async (_, files, folder) => {
  const { chunks } = await releaseIn(files, `${folder}/js/main.js`);
  expect(chunks).toEqual(chunksOfApp(folder, 'a'));
});

test('a file beside several releases takes none of them', async () => {
  const files = { ...chunk('sw.js', { 'sw.ts': '' }), ...app('live', 'a'), ...app('trial', 'b') };
  expect((await releaseIn(files, 'sw.js')).chunks).toEqual(['sw.js']);
});

test('releases are told apart when a source was added, with or without texts', async () => {
  for (const [before, after] of [
    ['old', 'new'],
    [null, null],
  ]) {
    const files = {
      ...chunk('live/main.js', { 'main.ts': before }),
      ...chunk('trial/main.js', { 'main.ts': after, 'added.ts': after }),
    };
    expect((await releaseIn(files, 'live/main.js')).chunks).toEqual(['live/main.js']);
  }
});

test('paths opened apart stay apart, but files of one folder go together', async () => {
  const files = { ...app('shop', 'a'), ...chunk('blog/blog.js', { 'blog.ts': '' }) };
  const apart = await releaseIn(files, 'shop/js/main.js', ['shop', 'blog']);
  expect(apart.chunks).toEqual(chunksOfApp('shop', 'a'));
  const both = ['shop/js/main.js', 'shop/js/only-in-a.js'];
  expect((await releaseIn(files, both[0], [...both, 'blog/blog.js'])).chunks).toEqual(both);
});

test('chunks of the same name in one release are all included, and shared sources are listed once', async () => {
  const files = {
    ...chunk('about/page.js', { 'button.ts': 'shared', 'about.ts': '' }),
    ...chunk('shop/page.js', { 'button.ts': 'shared', 'shop.ts': '' }),
    ...chunk('shop/page.min.js', { 'button.ts': 'shared', 'shop.ts': '' }),
    ...chunk('widget.js', { 'button.ts': 'another file of that name' }),
  };
  const { chunks, sources } = await releaseIn(files, 'shop/page.js');
  expect(chunks).toHaveLength(4);
  expect(sources.slice(0, 2)).toEqual(['shop/page.js button.ts', 'shop/page.js shop.ts']);
  expect(sources.slice(2).sort()).toEqual(['about/page.js about.ts', 'widget.js button.ts']);
});

test('listing a hundred chunks pauses between them for other calls', async () => {
  const chunks = Array.from({ length: 100 }, (_, at) => chunk(`c${at}.js`, { [`${at}.ts`]: '' }));
  const folder = folderWith(Object.assign({}, ...chunks));
  const { workspace } = await engineOn([folder]);
  let now = 0;
  const opened = vi.spyOn(workspace, 'stageOf');
  const openedByPause = new Set<number>();
  vi.spyOn(Date, 'now').mockImplementation(() => 1000 * now++);
  vi.spyOn(workspace, 'pause').mockImplementation(async () => {
    openedByPause.add(opened.mock.calls.length);
  });
  const { sources } = await sourcesOfRelease(workspace, `${folder}/c50.js`).finally(
    vi.restoreAllMocks,
  );
  expect([sources.length, sources[0].source.displayName]).toEqual([100, '50.ts']);
  expect(openedByPause.size).toBe(100);
});

test('in a folder that esbuild wrote to twice, each chunk finds its own release', async () => {
  const releases = ['old', 'new'].map((version) =>
    splitBuild('dist', {
      'main.js': `import('./admin.js'); import('./${version}.js');`,
      'admin.js': `console.log('${version}');`,
      [`${version}.js`]: 'console.log(1);',
    }),
  );
  for (const release of releases) {
    const bundles = Object.keys(release).filter((path) => path.endsWith('.js'));
    for (const shown of bundles) {
      const { chunks } = await releaseIn({ ...releases[0], ...releases[1] }, shown);
      expect(chunks.sort()).toEqual(bundles.toSorted());
    }
  }
});

test('chunks that are named by hash alone, as webpack does, are followed too', async () => {
  const entry = (lazy: string) => `u=e=>e+"."+{7:"${lazy}",9:"0c0c0c0c"}[e]+".js"`;
  const files = {
    ...chunk('main.1a1a1a1a.js', { 'main.ts': 'old' }, entry('1b1b1b1b')),
    ...chunk('main.2a2a2a2a.js', { 'main.ts': 'new' }, entry('2b2b2b2b')),
    ...chunk('7.1b1b1b1b.js', { 'lazy.ts': 'old' }),
    ...chunk('7.2b2b2b2b.js', { 'lazy.ts': 'new' }),
    ...chunk('9.0c0c0c0c.js', { 'unchanged.ts': '' }),
  };
  expect((await releaseIn(files, '7.2b2b2b2b.js')).chunks).toEqual([
    '7.2b2b2b2b.js',
    '9.0c0c0c0c.js',
    'main.2a2a2a2a.js',
  ]);
  expect((await releaseIn(files, '9.0c0c0c0c.js')).chunks).toEqual(['9.0c0c0c0c.js']);
});
