import { readdirSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, vi } from 'vitest';
import { NETWORK_SETTINGS } from '../../../app/api/network-settings';
import { LIMITS } from '../../../app/base/limits';
import { checkRequest } from '../../../app/engine/check-request';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { mapOf } from '../../support/maps';
import { reply, site, stopSites } from '../../support/web';
import { allowing, onlineEngine } from '../network/online-engine';
import { limitTest, lowerLimits, numbered, times } from './limit-test';

afterEach(() => {
  stopSites();
  vi.useRealTimers();
});

const MAP = Buffer.from(JSON.stringify(mapOf([[[0, 0, 0, 0]]]))).toString('base64');
const bundle = (code: string) =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${MAP}`;
const traceOf = (urls: string[]) =>
  ['Error', ...urls.map((url) => `    at f (${url}:1:1)`)].join('\n');

async function shopWith(pages = {}, options = {}) {
  const shop = await site(pages);
  const engine = await onlineEngine(allowing(shop.url), options);
  return { ...shop, ...engine, ask: (name: string) => engine.codeAt(`${shop.url}/${name}`) };
}

function dripping(_, response) {
  const timer = setInterval(() => response.write(' '), 10);
  response.on('close', () => clearInterval(timer));
}

limitTest('downloadBytes', 'it holds after decompression', async () => {
  lowerLimits({ downloadBytes: 100_000 });
  const large = 'f();'.repeat(50_000);
  const { pages, ask } = await shopWith({
    'plain.js': large,
    'encoded.js': reply(200, { 'content-encoding': 'gzip' }, gzipSync(large)),
    'packed.js': gzipSync(large),
  });
  for (const name of Object.keys(pages)) expect(await ask(name), name).toBe('fetch-too-large');
});

limitTest('diskCacheBytes', 'older files are deleted', async () => {
  lowerLimits({ diskCacheBytes: 1_000_000 });
  const cacheFolder = folderWith();
  const pages = numbered(20, (at) => [`${at}.js`, bundle(`f(${at});`.padEnd(200_000))]);
  const { ask } = await shopWith(pages, { cacheFolder });
  for (const name of Object.keys(pages)) await ask(name);
  const folder = `${cacheFolder}/fetched`;
  const bytes = readdirSync(folder).reduce(
    (sum, name) => sum + statSync(`${folder}/${name}`).size,
    0,
  );
  expect(bytes).toBeGreaterThan(LIMITS.diskCacheBytes / 2);
  expect(bytes).toBeLessThanOrEqual(LIMITS.diskCacheBytes);
});

limitTest('fetchSeconds', 'a body that never ends times out', async () => {
  lowerLimits({ fetchSeconds: 0.2 });
  expect(await (await shopWith({ 'a.js': dripping })).ask('a.js')).toBe('fetch-timeout');
});

limitTest('longestFetchSeconds', 'more cannot be set', () => {
  const check = (timeoutSeconds: number) => checkRequest(NETWORK_SETTINGS, { timeoutSeconds });
  expect(check(LIMITS.longestFetchSeconds).timeoutSeconds).toBe(LIMITS.longestFetchSeconds);
  expect(() => check(LIMITS.longestFetchSeconds + 1)).toThrow('300');
});

limitTest('fetchTries', 'a server that keeps failing is asked no more', async () => {
  const { ask, requests } = await shopWith({ 'a.js': reply(503) });
  expect([await ask('a.js'), requests.length]).toEqual(['fetch-server-error', LIMITS.fetchTries]);
});

limitTest(
  'retryWaitSeconds',
  'a longer pause fails every file of that origin at once',
  async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const seconds = LIMITS.retryWaitSeconds + 1;
    const busy = await site({ 'a.js': reply(429, { 'retry-after': seconds }) });
    const other = await site();
    const { top, codeAt } = await onlineEngine(allowing(busy.url, other.url));
    for (const name of ['a', 'b', 'c', 'd']) {
      const { reasons } = await top(traceOf([`${busy.url}/${name}.js`]));
      const text = expect.stringContaining(`for another ${seconds} s`);
      expect(reasons).toMatchObject([{ code: 'fetch-server-error', text }]);
    }
    expect(await codeAt(`${other.url}/a.js`)).toBe('fetch-not-found');
    vi.setSystemTime(Date.now() + seconds * 1000);
    await codeAt(`${busy.url}/e.js`);
    expect(busy.paths()).toEqual(['/a.js', '/e.js']);
  },
);

limitTest('longestRetryAfterSeconds', 'the origin is then asked again', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { ask, paths } = await shopWith({ 'a.js': reply(503, { 'retry-after': '9'.repeat(400) }) });
  await ask('a.js');
  vi.setSystemTime(Date.now() + (LIMITS.longestRetryAfterSeconds - 60) * 1000);
  await ask('b.js');
  vi.setSystemTime(Date.now() + 60_000);
  await ask('c.js');
  expect(paths()).toEqual(['/a.js', '/c.js']);
});

limitTest('failuresInARow', 'the origin gets no more requests', async () => {
  lowerLimits({ fetchTries: 1 });
  const { ask, requests } = await shopWith({ 'a.js': reply(503) });
  for (let at = 0; at < LIMITS.failuresInARow; at++) await ask(`a.js?v=${at}`);
  expect([await ask('b.js'), requests.length]).toEqual([
    'fetch-unreachable',
    LIMITS.failuresInARow,
  ]);
});

limitTest('redirects', 'a loop ends', async () => {
  const { ask, requests } = await shopWith({ 'a.js': reply(302, { location: 'a.js' }) });
  expect([await ask('a.js'), requests.length]).toEqual([
    'fetch-redirect-loop',
    LIMITS.redirects + 1,
  ]);
});

limitTest('urlsPerTrace', 'the next trace may ask for the rest', async () => {
  const { url, frames, ask, requests } = await shopWith();
  const count = LIMITS.urlsPerTrace + 5;
  const answered = await frames(traceOf(times(count, (at) => `${url}/${at}.js`)));
  expect(requests).toHaveLength(LIMITS.urlsPerTrace);
  expect(codes(answered.at(-1))).toEqual(['fetch-too-many']);
  expect(await ask(`${count - 1}.js`)).toBe('fetch-not-found');
});

limitTest('parallelFetches', 'the rest wait', async () => {
  const open = [];
  let most = 0;
  // Answers only once there are as many as may be, and then leaves time for one too many.
  const held = (_, response) => {
    most = Math.max(most, open.push(response));
    if (open.length !== LIMITS.parallelFetches) return;
    setTimeout(() => open.splice(0).map((each) => each.writeHead(404).end()), 100);
  };
  const { url, pages, frames } = await shopWith(
    numbered(3 * LIMITS.parallelFetches, (at) => [`${at}.js`, held]),
  );
  await frames(traceOf(Object.keys(pages).map((name) => `${url}/${name}`)));
  expect(most).toBe(LIMITS.parallelFetches);
});

limitTest('refetchMilliseconds', 'a result is reused until it expires', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { ask, requests } = await shopWith();
  const counts = [];
  for (const wait of [0, LIMITS.refetchMilliseconds - 1, 2]) {
    vi.setSystemTime(Date.now() + wait);
    await ask('a.js');
    counts.push(requests.length);
  }
  expect(counts).toEqual([1, 1, 2]);
});

limitTest('rememberedFetches', 'the oldest outcome is forgotten', async () => {
  lowerLimits({ rememberedFetches: 20 });
  const { url, frames, paths } = await shopWith();
  for (let at = 0; at <= 20; at++) await frames(traceOf([`${url}/${at}.js`]));
  for (const at of [20, 0]) await frames(traceOf([`${url}/${at}.js`, `${url}/20.js`]));
  expect(paths().slice(21)).toEqual(['/0.js']);
});

limitTest('fetchedBuilds', 'the oldest build is dropped', async () => {
  lowerLimits({ fetchedBuilds: 20 });
  const { pages, ask, workspace } = await shopWith(
    numbered(21, (at) => [`${at}.js`, bundle('f()')]),
  );
  for (const name of Object.keys(pages)) await ask(name);
  const names = workspace.catalog.fetched.map(({ id }) => id.split('/').at(-1));
  expect(new Set(names)).toEqual(new Set(Object.keys(pages).slice(1)));
});
