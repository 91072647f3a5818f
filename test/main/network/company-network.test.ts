import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../../../app/base/limits';
import { HAS_OPENSSL, privateAuthority } from '../../support/certificates';
import { codes } from '../../support/engine';
import { folderWith } from '../../support/folders';
import { proxyEnv, proxyFor } from '../../support/proxy';
import { crashedRelease } from '../../support/releases';
import { reply, site, stopSites } from '../../support/web';
import { lowerLimits } from '../limits/limit-test';
import { allowing, EXPECTED_FRAME, onlineEngine } from './online-engine';

afterEach(() => {
  stopSites();
  vi.unstubAllEnvs();
});

function useProxies(proxies: Parameters<typeof proxyEnv>[0]) {
  for (const [name, value] of Object.entries(proxyEnv(proxies))) vi.stubEnv(name, value);
}

function trustedTls(serverName?: string) {
  const { tls, path } = privateAuthority(serverName);
  vi.stubEnv('SSL_CERT_FILE', path);
  return tls;
}

async function topFrame(shop: { url: string; crash: string }, options = {}) {
  return (await onlineEngine(allowing(shop.url), options)).top(shop.crash);
}

describe.skipIf(!HAS_OPENSSL).each(['http', 'https'])('%s through a proxy', (scheme) => {
  const tlsOfSites = () => (scheme === 'https' ? trustedTls() : null);

  test('prefixes, redirects, headers and the size limit hold', async () => {
    lowerLimits({ downloadBytes: 100_000 });
    const tls = tlsOfSites();
    const other = await site({}, { tls });
    const cdn = await site(crashedRelease('assets'), { tls });
    const pages = {
      'assets/shop.min.js': reply(302, { location: `${cdn.url}/assets/shop.min.js` }),
      'away.js': reply(302, { location: `${other.url}/a.js` }),
      'large.js': reply(200, { 'content-encoding': 'gzip' }, gzipSync('f();'.repeat(50_000))),
    };
    const shop = await site(pages, { tls });
    const proxy = await proxyFor([shop, cdn, other], { login: 'user:p@ss' });
    useProxies({ [scheme]: `http://user:p%40ss@${proxy.host}` });
    vi.stubEnv('SHOP_TOKEN', 'sesame');
    const headers = [{ name: 'X-Token', variable: 'SHOP_TOKEN' }];
    const allowedPrefixes = [{ url: shop.url, headers }, { url: cdn.url }];
    const { top, codeAt } = await onlineEngine({ allowedPrefixes });

    expect(await top(shop.crash)).toMatchObject(EXPECTED_FRAME);
    const received = [...shop.requests, ...cdn.requests].map((request) => request.headers);
    expect(received.map((each) => each['x-token'])).toEqual(['sesame', undefined, undefined]);
    expect(received.map((each) => each.host)).toEqual([shop.host, cdn.host, cdn.host]);
    expect(received.filter((each) => each['proxy-authorization'])).toEqual([]);
    expect(proxy.requests[0]).toBe(
      tls ? `CONNECT ${shop.host}` : `GET ${shop.url}/assets/shop.min.js`,
    );
    expect(JSON.stringify(proxy.headers).includes('sesame')).toBe(!tls);

    expect(await codeAt(`${other.url}/a.js`)).toBe('fetch-not-allowed');
    expect(await codeAt(`${shop.url}/away.js`)).toBe('fetch-redirect-refused');
    expect(await codeAt(`${shop.url}/large.js`)).toBe('fetch-too-large');
    expect(proxy.requests.filter((request) => request.includes(other.host))).toEqual([]);
  });

  test('NO_PROXY applies anew after a redirect, and loopback is direct by default', async () => {
    const tls = tlsOfSites();
    const cdn = await site(crashedRelease('assets'), { tls });
    const moved = reply(302, { location: `${cdn.url}/assets/shop.min.js` });
    const shop = await site({ 'assets/shop.min.js': moved }, { tls });
    const proxy = await proxyFor([shop], { login: 'user:sesame' });
    for (const no of [`<-loopback>,${cdn.host}`, '']) {
      useProxies({ [scheme]: `user:sesame@${proxy.host}`, no });
      const { top } = await onlineEngine(allowing(shop.url, cdn.url));
      expect(await top(shop.crash)).toMatchObject(EXPECTED_FRAME);
      expect(proxy.requests).toHaveLength(1);
    }
    expect(JSON.stringify(cdn.requests)).not.toContain('proxy-authorization');
  });

  test.each([
    [{ login: 'user:other' }, 'fetch-proxy-refused', 'did not accept the name and password', 1],
    [{ refusal: 'hang-up' }, 'fetch-proxy-failed', 'lost the connection', 3],
    [{ refusal: 403 }, scheme === 'https' ? 'fetch-proxy-refused' : 'fetch-forbidden', '403', 1],
    [{ refusal: 502 }, scheme === 'https' ? 'fetch-proxy-failed' : 'fetch-server-error', '502', 3],
  ] as const)('a proxy with %j is named, without its password', async (kind, code, text, count) => {
    const shop = await site(crashedRelease('assets'), { tls: tlsOfSites() });
    const proxy = await proxyFor([], kind);
    useProxies({ [scheme]: `http://user:sesame@${proxy.host}` });
    const frame = await topFrame(shop);
    expect([codes(frame), proxy.requests.length, shop.requests]).toEqual([[code], count, []]);
    expect(frame.reasons[0].text).toContain(`the proxy ${proxy.url}`);
    expect(frame.reasons[0].text).toContain(text);
    expect(JSON.stringify(frame)).not.toContain('sesame');
  });
});

test('a proxy that wants a password is not asked for every file, and a cached copy is used', async () => {
  const shop = await site(crashedRelease('assets'));
  const cacheFolder = folderWith();
  await topFrame(shop, { cacheFolder });
  const proxy = await proxyFor([shop], { login: 'user:sesame' });
  useProxies({ http: proxy.url });
  const { top } = await onlineEngine(allowing(shop.url), { cacheFolder });
  expect(codes(await top(shop.crash))).toContain('stale-copy');
  for (const name of ['a', 'b', 'c']) {
    const [{ text }] = (await top(`Error\n    at f (${shop.url}/${name}.js:1:1)`)).reasons;
    expect(text).toMatch(new RegExp(`${proxy.url} from http_proxy needs a name and password`, 'i'));
  }
  expect(proxy.requests).toHaveLength(LIMITS.failuresInARow);
});

test('a 401 in answer to CONNECT is put down to the password of the proxy', async () => {
  const { host } = await site();
  const proxy = await proxyFor([], { refusal: 401 });
  useProxies({ https: `user:sesame@${proxy.host}` });
  const url = `https://${host}`;
  const { reasons } = await topFrame({ url, crash: `Error\n    at f (${url}/a.js:1:1)` });
  expect(reasons[0].text).toContain('did not accept the name and password (401)');
});

test("the system's next proxy is tried if one fails, but not if it refuses", async () => {
  const shop = await site(crashedRelease('assets'));
  const broken = await proxyFor([], { refusal: 'hang-up' });
  const locked = await proxyFor([shop], { login: 'user:sesame' });
  const working = await proxyFor([shop]);
  useProxies({});
  const through = (first: { host: string }) =>
    topFrame(shop, { findSystemProxy: async () => `PROXY ${first.host};PROXY ${working.host}` });
  expect([codes(await through(locked)), working.requests]).toEqual([['fetch-proxy-refused'], []]);
  expect(await through(broken)).toMatchObject(EXPECTED_FRAME);
  expect(working.requests).toHaveLength(2);
});

describe.skipIf(!HAS_OPENSSL)('certificates', () => {
  test("a tunnel checks the server's authority and name, whatever Node is told", async () => {
    vi.stubEnv('NODE_TLS_REJECT_UNAUTHORIZED', '0');
    const unknown = await site({}, { tls: privateAuthority().tls });
    const misnamed = await site({}, { tls: trustedTls('DNS:other.example') });
    const proxy = await proxyFor([unknown, misnamed]);
    useProxies({ https: proxy.url });
    for (const shop of [unknown, misnamed]) {
      const frame = await topFrame(shop);
      expect([codes(frame), shop.requests]).toEqual([['fetch-untrusted'], []]);
      expect(frame.reasons[0].text).toContain(proxy.url);
    }
  });

  test('a proxy may itself speak HTTPS, and gets no password until it is trusted', async () => {
    const { tls, path } = privateAuthority();
    const shop = await site(crashedRelease('assets'), { tls });
    const proxy = await proxyFor([shop], { tls, login: 'user:sesame' });
    useProxies({ https: `https://user:sesame@${proxy.host}` });
    expect([codes(await topFrame(shop)), proxy.requests]).toEqual([['fetch-untrusted'], []]);
    vi.stubEnv('SSL_CERT_FILE', path);
    expect(await topFrame(shop)).toMatchObject(EXPECTED_FRAME);
  });

  test('a DER file is read, and a file with no certificate is named', async () => {
    const { tls, path } = privateAuthority();
    const shop = await site(crashedRelease('assets'), { tls });
    const der = new X509Certificate(readFileSync(path)).raw;
    const folder = folderWith({ 'ca.cer': der, 'notes.txt': 'No certificate' });
    for (const name of ['notes.txt', 'absent.pem']) {
      vi.stubEnv('SSL_CERT_FILE', `${folder}/${name}`);
      expect((await topFrame(shop)).reasons[0].text).toContain(
        `${name}, which SSL_CERT_FILE names`,
      );
    }
    vi.stubEnv('SSL_CERT_FILE', `${folder}/ca.cer`);
    expect(await topFrame(shop)).toMatchObject(EXPECTED_FRAME);
  });
});
