import { expect, test } from 'vitest';
import { bypassesProxy } from '../../../main/network/no-proxy';
import { proxiesFor } from '../../../main/network/proxies';

// These functions make no request.
const SHOP = new URL('https://shop.example/a.js?token=sesame');

test.each([
  ['https://shop.example', '', false],
  ['https://shop.example', '*', true],
  ['https://shop.example', 'other.example, SHOP.example', true],
  ['https://cdn.shop.example', 'shop.example', true],
  ['https://cdn.shop.example', '.shop.example', true],
  ['https://cdn.shop.example', '*.shop.example', true],
  ['https://workshop.example', 'shop.example', false],
  ['https://shop.example', 'shop.example:443', true],
  ['http://shop.example', 'shop.example:443', false],
  ['http://192.0.2.7:8080', '192.0.2.0/24', true],
  ['http://192.0.2.7', '192.0.2.8,2.7,192.0.2.0/30,192.0.2.0/99,192.0.2.0/', false],
  ['http://[2001:db8::1]', '2001:db8::/32', true],
  ['http://[2001:db8::1]:81', '[2001:db8:0::1]:81', true],
  ['http://localhost:3000', '', true],
  ['http://127.0.0.1:3000', '', true],
  ['http://[::1]:3000', '', true],
  ['http://localhost.example', '', false],
  ['http://localhost:3000', '<-loopback>', false],
  ['http://localhost:3000', '<-loopback>,localhost', true],
])('%s with NO_PROXY=%s is direct: %s', (url, noProxy, expected) => {
  expect(bypassesProxy(new URL(url), noProxy)).toBe(expected);
});

test.each([
  [{ HTTPS_PROXY: 'a.example:3128' }, ['http://a.example:3128']],
  [{ HTTPS_PROXY: 'http://a.example', https_proxy: 'https://b.example/' }, ['https://b.example']],
  [{ HTTPS_PROXY: 'http://a.example', no_proxy: 'shop.example' }, [null]],
  [{ NO_PROXY: 'shop.example' }, [null]],
  [{ HTTP_PROXY: 'http://a.example' }, ['http://s.example:1', 'https://t.example:2', null]],
])('with %j, the proxies to try are %j', async (env, expected) => {
  const system = async (url: string) => {
    expect(url).toBe('https://shop.example/a.js');
    return 'SOCKS5 r.example:1;PROXY s.example:1; HTTPS t.example:2;DIRECT';
  };
  const proxies = await proxiesFor(SHOP, system, env);
  expect(proxies.map((proxy) => proxy?.origin ?? null)).toEqual(expected);
});

test.each([
  ['user:p%40ss%2F@a.example', 'user:p@ss/'],
  ['http://user:p@ss:100%@a.example', 'user:p@ss:100%'],
  ['http://token@a.example', 'token:'],
])('the proxy %s gets the credentials %s', async (HTTPS_PROXY, login) => {
  expect(await proxiesFor(SHOP, undefined, { HTTPS_PROXY })).toEqual([
    { origin: 'http://a.example', setIn: 'HTTPS_PROXY', authorization: `Basic ${btoa(login)}` },
  ]);
});

test.each([
  'socks5://user:1234@a.example',
  'http://user:1234#5@a.example',
  'user:1234/5@a.example',
  'http://user:1234@',
])('the proxy %s is refused without being quoted', async (HTTPS_PROXY) => {
  const error = await proxiesFor(SHOP, undefined, { HTTPS_PROXY }).catch((thrown) => thrown);
  expect(error.code).toBe('fetch-proxy-refused');
  expect(error.message).toContain('the proxy in HTTPS_PROXY');
  expect(error.message).not.toContain('1234');
});

test.each([
  ['SOCKS5 r.example:1', 'name no HTTP or HTTPS proxy (SOCKS5 r.example:1)'],
  [null, 'could not be read'],
])("the system's answer %s is not taken to mean a direct connection", async (answer, text) => {
  await expect(proxiesFor(SHOP, async () => answer, {})).rejects.toThrow(text);
});
