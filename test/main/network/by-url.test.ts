import { rmSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { OFFLINE } from '../../../app/api/network-settings';
import { viewOf } from '../../../app/artifacts/workspace/view';
import { LIMITS } from '../../../app/base/limits';
import { answerCall } from '../../../app/engine/engine';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { crashedRelease, laterRelease } from '../../support/releases';
import { SAMPLE_BUILD, SAMPLE_BUNDLE, SAMPLE_CRASH, SAMPLE_MAP } from '../../support/sample';
import { reply, site, stopSites } from '../../support/web';
import { allowing, EXPECTED_FRAME, onlineEngine } from './online-engine';

afterEach(() => {
  stopSites();
  vi.useRealTimers();
});

const BUNDLE = 'assets/shop.min.js';
const MAP = `${BUNDLE}.map`;
const BARE = SAMPLE_BUNDLE.replace(/\/\/# source.*/, '');
const INLINE = `${BARE}//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(SAMPLE_MAP)).toString('base64')}`;
const PACKED = gzipSync(JSON.stringify(SAMPLE_MAP));

function aMinuteLater() {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + LIMITS.refetchMilliseconds + 1 });
}

test.each([
  ['a comment', crashedRelease('assets')],
  ['SourceMap', { [BUNDLE]: reply(200, { SourceMap: '/m' }, SAMPLE_BUNDLE), m: SAMPLE_MAP }],
  ['X-SourceMap', { [BUNDLE]: reply(200, { 'X-SourceMap': '../m' }, BARE), m: SAMPLE_MAP }],
  ['a data URL', { [BUNDLE]: INLINE }],
  ['its place beside the bundle', { [BUNDLE]: BARE, [MAP]: SAMPLE_MAP }],
  [
    'a redirect',
    { [BUNDLE]: reply(302, { location: '/v2/shop.min.js' }), ...crashedRelease('v2') },
  ],
  ['gzip', { [BUNDLE]: SAMPLE_BUNDLE, [MAP]: reply(200, { 'content-encoding': 'gzip' }, PACKED) }],
  ['gzip with no header', { [BUNDLE]: SAMPLE_BUNDLE, [MAP]: PACKED }],
  [
    'a section’s URL',
    {
      [BUNDLE]: SAMPLE_BUNDLE,
      [MAP]: { version: 3, sections: [{ offset: { line: 0, column: 0 }, url: '/m' }] },
      m: SAMPLE_MAP,
    },
  ],
])('a map is reached through %s', async (_, pages) => {
  const shop = await site(pages);
  const { top } = await onlineEngine(allowing(shop.url));
  expect(await top(shop.crash)).toMatchObject(EXPECTED_FRAME);
});

test('many traces share two requests, one event and one catalog', async () => {
  const shop = await site(crashedRelease('assets'));
  const { top, workspace, engine } = await onlineEngine(allowing(shop.url));
  const events = [];
  workspace.subscribe(({ type }) => events.push(type));
  const [first] = await Promise.all([top(shop.crash), top(shop.crash.replace(':1:176', ':1:177'))]);
  const { catalog } = workspace;
  events.length = 0;
  engine.setNetwork({ ...OFFLINE, ...allowing(shop.url) });
  expect(await top(shop.crash)).toEqual(first);
  expect(shop.paths()).toEqual([`/${BUNDLE}`, `/${MAP}`]);
  aMinuteLater();
  await top(shop.crash);
  expect([shop.requests.length, workspace.catalog === catalog, events]).toEqual([4, true, []]);

  const [{ name, builds, path }] = viewOf(workspace).opened;
  expect([name, builds]).toMatchObject([`Fetched from ${shop.host}`, [{ name: BUNDLE }]]);
  const sources = await answerCall(workspace, 'listSources', { build: builds[0].id });
  expect(sources).toMatchObject({ value: { length: SAMPLE_MAP.sources.length } });
  workspace.close(path);
  expect(viewOf(workspace).opened).toEqual([]);
  engine.setNetwork(OFFLINE);
  expect([workspace.isOffline, codes(await top(shop.crash))]).toEqual([true, ['no-build']]);
});

test('a local build that fits needs no request, and one that does not is skipped', async () => {
  const shop = await site(crashedRelease('assets'));
  const fitting = await onlineEngine(allowing(shop.url), { paths: [SAMPLE_BUILD] });
  expect([await fitting.top(shop.crash), shop.paths()]).toMatchObject([EXPECTED_FRAME, []]);
  const paths = [folderWith(laterRelease('assets'))];
  expect(await (await onlineEngine(allowing(shop.url), { paths })).top(shop.crash)).toMatchObject(
    EXPECTED_FRAME,
  );
  delete shop.pages[BUNDLE];
  const doubted = await (await onlineEngine(allowing(shop.url), { paths })).top(shop.crash);
  expect(codes(doubted)).toEqual(expect.arrayContaining(['poor-fit', 'fetch-not-found']));
});

test('a fetched build never answers for another URL of its name', async () => {
  const shop = await site(crashedRelease('assets'));
  const { top } = await onlineEngine(allowing(shop.url));
  await top(shop.crash);
  const other = await site();
  expect(codes(await top(other.crash))).toEqual(['fetch-not-allowed']);
});

test('a later release at the URL is doubted', async () => {
  const shop = await site(laterRelease('assets'));
  const frame = await (await onlineEngine(allowing(shop.url))).top(shop.crash);
  expect(codes(frame)).toContain('poor-fit');
  expect(frame.reasons[0].text).toContain(`${shop.host}/${BUNDLE} is probably not`);
});

test('only the sources that the trace needs are fetched, and each is checked', async () => {
  const sources = Object.fromEntries(
    SAMPLE_MAP.sources.map((name, at) => [name.replace('../', ''), SAMPLE_MAP.sourcesContent[at]]),
  );
  const shop = await site({
    ...crashedRelease('assets', { map: { sourcesContent: [] } }),
    ...sources,
  });
  shop.pages['src/receipt.ts'] = '// Rewritten since.';
  delete shop.pages['src/cart/cart.ts'];
  const frames = await (await onlineEngine(allowing(shop.url))).frames(shop.crash);
  expect(frames[0]).toMatchObject({ ...EXPECTED_FRAME, original: { functionFrom: 'source' } });
  expect([codes(frames[4]), codes(frames[5])]).toEqual([['fetch-not-found'], ['source-changed']]);
  expect(shop.paths()).not.toContain('/src/catalogue.ts');

  shop.requests.length = 0;
  const narrow = await (await onlineEngine(allowing(`${shop.url}/assets`))).top(shop.crash);
  expect([narrow.match, codes(narrow), shop.requests.length]).toEqual([
    'exact',
    ['fetch-not-allowed'],
    2,
  ]);
});

test('a chain is followed through a fetched source to its own map', async () => {
  const identity = { version: 3, names: [], mappings: 'AAAA' };
  const shop = await site({
    'a.js': 'go()\n//# sourceMappingURL=a.js.map',
    'a.js.map': { ...identity, sources: ['lib/b.js'] },
    'lib/b.js': 'go()\n//# sourceMappingURL=b.js.map',
    'lib/b.js.map': { ...identity, sources: ['c.ts'], mappings: 'AACA' },
    'lib/c.ts': '\ngo();',
  });
  const frame = await (await onlineEngine(allowing(shop.url))).top(
    `Error\n    at ${shop.url}/a.js:1:1`,
  );
  expect(frame).toMatchObject({ original: { source: 'c.ts', line: 2 }, reasons: [] });
});

test.each([
  ['etag', 'if-none-match', '"v1"'],
  ['last-modified', 'if-modified-since', 'Tue, 01 Sep 2026 00:00:00 GMT'],
])(
  'a copy is revalidated by %s, and is used while the server is down',
  async (name, condition, value) => {
    const statuses = [];
    const shop = await site({
      m: SAMPLE_MAP,
      [BUNDLE]: (request, response) => {
        const isSame = request.headers[condition] === value;
        statuses.push(isSame ? 304 : 200);
        reply(
          statuses.at(-1),
          isSame ? {} : { [name]: value, SourceMap: '/m' },
          BARE,
        )(request, response);
      },
    });
    const cacheFolder = folderWith();
    const run = async () =>
      (await onlineEngine(allowing(shop.url), { cacheFolder })).top(shop.crash);
    expect([await run(), await run(), statuses]).toMatchObject([
      EXPECTED_FRAME,
      EXPECTED_FRAME,
      [200, 304],
    ]);
    shop.pages[BUNDLE] = reply(503);
    const stale = await run();
    expect([stale.original.function, stale.match, codes(stale)]).toEqual([
      'lineTotal',
      'approximate',
      ['stale-copy'],
    ]);
    Object.assign(shop.pages, laterRelease('assets'));
    expect(codes(await run())).toContain('poor-fit');
  },
);

test('a failure is remembered for a minute, and a cleared cache is filled again', async () => {
  const shop = await site();
  const cacheFolder = folderWith();
  const { top } = await onlineEngine(allowing(shop.url), { cacheFolder });
  await top(shop.crash);
  Object.assign(shop.pages, crashedRelease('assets'));
  const again = await top(shop.crash.replace(':1:176', ':1:177'));
  expect([codes(again), shop.requests.length]).toEqual([['fetch-not-found'], 1]);
  aMinuteLater();
  expect(await top(shop.crash)).toMatchObject(EXPECTED_FRAME);
  rmSync(cacheFolder, { recursive: true });
  expect(await top(shop.crash.replace(':1:176', ':1:178'))).toMatchObject(EXPECTED_FRAME);
  expect(shop.requests.length).toBe(5);
});

test('a rewrite reads a private URL, or a folder that holds the maps alone', async () => {
  const from = 'https://shop.example.com/assets';
  const store = await site(crashedRelease('private/2.4'));
  const web = await onlineEngine({ rewrites: [{ from, to: `${store.url}/private/2.4/` }] });
  expect(await web.top(SAMPLE_CRASH)).toMatchObject(EXPECTED_FRAME);
  for (const to of [SAMPLE_BUILD, folderWith({ 'shop.min.js.map': SAMPLE_MAP })])
    expect(
      await (await onlineEngine({ rewrites: [{ from, to }] })).top(SAMPLE_CRASH),
    ).toMatchObject(EXPECTED_FRAME);
});
