import { symlinkSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { crashedRelease } from '../../support/releases';
import { SAMPLE_BUNDLE, SAMPLE_MAP } from '../../support/sample';
import { reply, site, stopSites } from '../../support/web';
import { allowing, EXPECTED_FRAME, onlineEngine } from './online-engine';

afterEach(() => {
  stopSites();
  vi.unstubAllEnvs();
});

test('a frame, a comment, a header, a redirect and a source all stop at the allowed prefix', async () => {
  const other = await site();
  const shop = await site({
    'ok/comment.js': `f()\n//# sourceMappingURL=${other.url}/a.map`,
    'ok/header.js': reply(200, { SourceMap: `//${other.host}/a.map` }, 'f()'),
    'ok/away.js': reply(307, { location: `${other.url}/a.js` }),
    'ok/up.js': reply(301, { location: '../private/a.js' }),
    'ok/file.js': reply(302, { location: 'file:///a.js' }),
    ...crashedRelease('ok', { map: { sourcesContent: [], sourceRoot: `${other.url}/x/` } }),
  });
  const { codeAt } = await onlineEngine(allowing(`${shop.url}/ok`));
  const expected = {
    [`${other.url}/ok/a.js`]: 'fetch-not-allowed',
    [`http://${shop.host}@${other.host}/ok/a.js`]: 'fetch-not-allowed',
    [`http://me:pw@${shop.host}/ok/a.js`]: 'fetch-unsafe-url',
    [`${shop.url}/okay/a.js`]: 'fetch-not-allowed',
    [`${shop.url}/ok/%2e%2e/private/a.js`]: 'fetch-not-allowed',
    [`${shop.url}/ok/..%2Fprivate/a.js`]: 'fetch-unsafe-url',
    [`${shop.url}/ok/comment.js`]: 'fetch-not-allowed',
    [`${shop.url}/ok/header.js`]: 'fetch-not-allowed',
    [`${shop.url}/ok/away.js`]: 'fetch-redirect-refused',
    [`${shop.url}/ok/up.js`]: 'fetch-redirect-refused',
    [`${shop.url}/ok/file.js`]: 'fetch-redirect-refused',
    [`${shop.url}/ok/shop.min.js`]: 'fetch-not-allowed',
  };
  for (const [url, code] of Object.entries(expected)) expect(await codeAt(url), url).toBe(code);
  expect(other.requests).toEqual([]);
  expect(
    shop.paths().filter((path) => !/^\/ok\/[\w.]+$/.test(path) || path === '/ok/a.js'),
  ).toEqual([]);
});

test('a header goes to its own prefix alone', async () => {
  const cdn = await site(crashedRelease('assets'));
  const shop = await site({
    'assets/shop.min.js': reply(302, { location: `${cdn.url}/assets/shop.min.js` }),
  });
  const headers = [{ name: 'X-Token', variable: 'SHOP_TOKEN' }];
  const settings = { allowedPrefixes: [{ url: shop.url, headers }, { url: cdn.url }] };
  for (const unusable of ['', 'open\nsesame']) {
    vi.stubEnv('SHOP_TOKEN', unusable);
    const frame = await (await onlineEngine(settings)).top(shop.crash);
    expect([codes(frame), shop.requests]).toEqual([['fetch-no-secret'], []]);
    expect(frame.reasons[0].text).not.toContain('sesame');
  }
  vi.stubEnv('SHOP_TOKEN', 'sesame');
  expect(await (await onlineEngine(settings)).top(shop.crash)).toMatchObject(EXPECTED_FRAME);
  const tokens = [...shop.requests, ...cdn.requests].map((request) => request.headers['x-token']);
  expect(tokens).toEqual(['sesame', undefined, undefined]);
});

test('a rewrite to a folder reaches only the code inside it', async () => {
  const inline = `f()\n//# sourceMappingURL=data:,${JSON.stringify(SAMPLE_MAP)}`;
  const root = folderWith({
    'outside.js': inline,
    'in/.hidden/a.js': inline,
    'in/keys.txt': inline,
  });
  symlinkSync(`${root}/outside.js`, `${root}/in/link.js`);
  symlinkSync(root, `${root}/in/up`);
  const from = 'https://shop.example.com/assets';
  const { codeAt } = await onlineEngine({ rewrites: [{ from, to: `${root}/in` }] });
  const expected = {
    '../outside.js': 'fetch-not-allowed',
    '%2E%2E/outside.js': 'fetch-not-allowed',
    '..%2foutside.js': 'fetch-unsafe-url',
    '..%5coutside.js': 'fetch-unsafe-url',
    '%252e%252e/outside.js': 'fetch-unsafe-url',
    'link.js': 'fetch-outside-folder',
    'up/outside.js': 'fetch-outside-folder',
    '.hidden/a.js': 'fetch-outside-folder',
    'keys.txt': 'fetch-outside-folder',
    'absent.js': 'fetch-not-found',
  };
  for (const [path, code] of Object.entries(expected))
    expect(await codeAt(`${from}/${path}`), path).toBe(code);
});

test.each([
  ['fetch-not-found', 1, reply(404)],
  ['fetch-unauthorized', 1, reply(401)],
  ['fetch-forbidden', 1, reply(403)],
  ['fetch-bad-response', 1, reply(418)],
  ['fetch-server-error', 3, reply(503)],
  ['fetch-unreachable', 3, (request) => request.socket.destroy()],
  ['fetch-redirect-loop', LIMITS.redirects + 1, reply(302, { location: 'a.js?token=sesame' })],
  ['fetch-web-page', 1, '\n<!DOCTYPE html><div id="app"></div>'],
  ['fetch-no-map', 2, 'f()'],
  ['fetch-not-a-map', 2, 'f()\n//# sourceMappingURL=a.js?map'],
])('%s is reported after %i requests, with no query in it', async (code, count, page) => {
  const shop = await site({ 'a.js': page });
  const { top } = await onlineEngine(allowing(shop.url));
  const frame = await top(`Error\n    at f (${shop.url}/a.js?token=sesame:1:1)`);
  expect([frame.match, codes(frame), shop.requests.length]).toEqual(['unresolved', [code], count]);
  expect(frame.reasons[0].text).not.toContain('sesame');
});

test('a body that never ends times out, and an origin that keeps failing is skipped', async () => {
  const drip = (_, response) => {
    const timer = setInterval(() => response.write(' '), 10);
    response.on('close', () => clearInterval(timer));
  };
  const shop = await site({ 'a.js': drip });
  const { codeAt } = await onlineEngine({ ...allowing(shop.url), timeoutSeconds: 0.2 });
  const found = [];
  for (const version of [1, 2, 3, 4]) found.push(await codeAt(`${shop.url}/a.js?v=${version}`));
  expect(found).toEqual(['fetch-timeout', 'fetch-timeout', 'fetch-timeout', 'fetch-unreachable']);
  expect(shop.paths()).not.toContain('/a.js?v=4');
});

test('a temporary failure is retried', async () => {
  const shop = await site(crashedRelease('assets'));
  shop.pages['assets/shop.min.js'] = (request, response) =>
    reply(shop.requests.length < 3 ? 429 : 200, {}, SAMPLE_BUNDLE)(request, response);
  expect(await (await onlineEngine(allowing(shop.url))).top(shop.crash)).toMatchObject(
    EXPECTED_FRAME,
  );
});

test('a cache that cannot be written is named', async () => {
  const shop = await site(crashedRelease('assets'));
  const cacheFolder = `${folderWith({ taken: '' })}/taken`;
  const { top } = await onlineEngine(allowing(shop.url), { cacheFolder });
  expect(codes(await top(shop.crash))).toEqual(['cache-unwritable']);
});
