import { afterEach, expect, test } from 'vitest';
import { viewOf } from '../../../app/artifacts/workspace/view';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { crashedRelease, sentryEvent } from '../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../../support/sample';
import { site, stopSites } from '../../support/web';
import { allowing, ID, online, RIGHT, STORED } from './fetching';

afterEach(stopSites);

const OTHER_ID = ID.replace('85', '99');
const MAP = { [`${STORED}/sourcemap.json`]: { ...SAMPLE_MAP, debugId: ID } };
const MARKED = `${SAMPLE_BUNDLE}\n//# debugId=${ID}`;

test('servers are asked in turn, and what one gave is never asked for again', async () => {
  const bucket = await site({}, { absent: 403 });
  const store = await site({ ...MAP, [`${STORED}/source.js`]: MARKED });
  const cacheFolder = folderWith();
  for (const _run of [1, 2]) {
    const symbolServers = [{ url: `${bucket.url}/symbols` }, { url: store.url }];
    const { top, workspace } = await online({ symbolServers }, { cacheFolder });
    expect(await top(sentryEvent(ID))).toMatchObject(RIGHT);
    expect(viewOf(workspace).opened[0].builds).toMatchObject([
      { name: 'shop.min.js', debugId: ID, state: 'ready' },
    ]);
  }
  expect(bucket.paths()[0]).toBe(`/symbols/${STORED}/sourcemap.json`);
  expect(store.paths()).toEqual([`/${STORED}/sourcemap.json`, `/${STORED}/source.js`]);
});

test.each([
  ['symbol-not-found', undefined],
  ['fetch-wrong-debug-id', { ...SAMPLE_MAP, debugId: OTHER_ID }],
  ['fetch-wrong-debug-id', SAMPLE_MAP],
  ['fetch-not-a-map', JSON.stringify({ ...SAMPLE_MAP, debugId: ID }).slice(0, 900)],
  ['fetch-web-page', '<!doctype html><title>Sign in</title>'],
])('%s leaves the frame unresolved, and nothing in the cache', async (code, page) => {
  const store = await site({ [`${STORED}/sourcemap.json`]: page }, { absent: 403 });
  const cacheFolder = folderWith();
  const run = async () =>
    (await online({ symbolServers: [{ url: store.url }] }, { cacheFolder })).top(sentryEvent(ID));
  expect(await run()).toMatchObject({ match: 'unresolved', reasons: [{ code }] });
  Object.assign(store.pages, MAP);
  expect(await run()).toMatchObject(RIGHT);
});

test('an open build with the ID needs no request', async () => {
  const store = await site(MAP);
  const paths = [folderWith(crashedRelease('dist', { map: { debugId: ID } }))];
  const { top } = await online({ symbolServers: [{ url: store.url }] }, { paths });
  expect([await top(sentryEvent(ID)), store.paths()]).toMatchObject([RIGHT, []]);
});

test('the ID in a fetched or open bundle finds its map', async () => {
  const [store, shop] = [await site(MAP), await site({ 'assets/shop.min.js': MARKED })];
  const symbolServers = [{ url: store.url }];
  const fetched = await online({ symbolServers, ...allowing(shop.url) });
  expect(await fetched.top(shop.crash)).toMatchObject(RIGHT);
  const open = await online({ symbolServers }, { paths: [folderWith({ 'shop.min.js': MARKED })] });
  expect(await open.top(shop.crash)).toMatchObject(RIGHT);
});

test('a URL that now serves another debug ID is not used', async () => {
  const shop = await site(crashedRelease('assets', { map: { debugId: OTHER_ID } }));
  const { top } = await online(allowing(shop.url));
  const frame = await top(sentryEvent(ID, `${shop.url}/assets/shop.min.js`));
  expect([frame.match, codes(frame)]).toEqual(['unresolved', ['fetch-wrong-debug-id']]);
});
