import { afterEach, expect, test } from 'vitest';
import { viewOf } from '../../../app/artifacts/workspace/view';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { crashedRelease, sentryEvent } from '../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../../support/sample';
import { site, stopSites } from '../../support/web';
import {
  allowing,
  DEBUG_ID,
  EXPECTED_FRAME,
  onlineEngine,
  SYMBOL_SERVER_PATH,
} from './online-engine';

afterEach(stopSites);

const OTHER_ID = DEBUG_ID.replace('85', '99');
const MAP = { [`${SYMBOL_SERVER_PATH}/sourcemap.json`]: { ...SAMPLE_MAP, debugId: DEBUG_ID } };
const MARKED = `${SAMPLE_BUNDLE}\n//# debugId=${DEBUG_ID}`;

test('servers are asked in turn, and what one gave is never asked for again', async () => {
  const bucket = await site({}, { absent: 403 });
  const store = await site({ ...MAP, [`${SYMBOL_SERVER_PATH}/source.js`]: MARKED });
  const cacheFolder = folderWith();
  for (const _run of [1, 2]) {
    const symbolServers = [{ url: `${bucket.url}/symbols` }, { url: store.url }];
    const { top, workspace } = await onlineEngine({ symbolServers }, { cacheFolder });
    expect(await top(sentryEvent(DEBUG_ID))).toMatchObject(EXPECTED_FRAME);
    expect(viewOf(workspace).opened[0].builds).toMatchObject([
      { name: 'shop.min.js', debugId: DEBUG_ID, state: 'ready' },
    ]);
  }
  expect(bucket.paths()[0]).toBe(`/symbols/${SYMBOL_SERVER_PATH}/sourcemap.json`);
  expect(store.paths()).toEqual([
    `/${SYMBOL_SERVER_PATH}/sourcemap.json`,
    `/${SYMBOL_SERVER_PATH}/source.js`,
  ]);
});

test.each([
  ['symbol-not-found', undefined],
  ['fetch-wrong-debug-id', { ...SAMPLE_MAP, debugId: OTHER_ID }],
  ['fetch-wrong-debug-id', SAMPLE_MAP],
  ['fetch-not-a-map', JSON.stringify({ ...SAMPLE_MAP, debugId: DEBUG_ID }).slice(0, 900)],
  ['fetch-web-page', '<!doctype html><title>Sign in</title>'],
])('%s leaves the frame unresolved, and nothing in the cache', async (code, page) => {
  const store = await site({ [`${SYMBOL_SERVER_PATH}/sourcemap.json`]: page }, { absent: 403 });
  const cacheFolder = folderWith();
  const run = async () =>
    (await onlineEngine({ symbolServers: [{ url: store.url }] }, { cacheFolder })).top(
      sentryEvent(DEBUG_ID),
    );
  expect(await run()).toMatchObject({ match: 'unresolved', reasons: [{ code }] });
  Object.assign(store.pages, MAP);
  expect(await run()).toMatchObject(EXPECTED_FRAME);
});

test('an open build with the ID needs no request', async () => {
  const store = await site(MAP);
  const paths = [folderWith(crashedRelease('dist', { map: { debugId: DEBUG_ID } }))];
  const { top } = await onlineEngine({ symbolServers: [{ url: store.url }] }, { paths });
  expect([await top(sentryEvent(DEBUG_ID)), store.paths()]).toMatchObject([EXPECTED_FRAME, []]);
});

test('the ID in a fetched or open bundle finds its map', async () => {
  const [store, shop] = [await site(MAP), await site({ 'assets/shop.min.js': MARKED })];
  const symbolServers = [{ url: store.url }];
  const fetched = await onlineEngine({ symbolServers, ...allowing(shop.url) });
  expect(await fetched.top(shop.crash)).toMatchObject(EXPECTED_FRAME);
  const open = await onlineEngine(
    { symbolServers },
    { paths: [folderWith({ 'shop.min.js': MARKED })] },
  );
  expect(await open.top(shop.crash)).toMatchObject(EXPECTED_FRAME);
});

test('a URL that now serves another debug ID is not used', async () => {
  const shop = await site(crashedRelease('assets', { map: { debugId: OTHER_ID } }));
  const { top } = await onlineEngine(allowing(shop.url));
  const frame = await top(sentryEvent(DEBUG_ID, `${shop.url}/assets/shop.min.js`));
  expect([frame.match, codes(frame)]).toEqual(['unresolved', ['fetch-wrong-debug-id']]);
});
