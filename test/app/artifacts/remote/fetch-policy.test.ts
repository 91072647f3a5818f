import * as v from 'valibot';
import { expect, test } from 'vitest';
import { NETWORK_SETTINGS, OFFLINE } from '../../../../app/api/network-settings';
import { FetchPolicy } from '../../../../app/artifacts/remote/fetch-policy';
import { attempt } from '../../../../app/base/failure';
import { parseWebUrl, requestUrl } from '../../../../app/base/web-url';

const routes = new FetchPolicy({
  ...OFFLINE,
  allowedPrefixes: [{ url: 'https://Shop.example:443/assets' }],
  rewrites: [{ from: 'https://shop.example/assets/old/', to: 'https://store.example/a%2Fb' }],
});

test.each([
  ['HTTPS://SHOP.EXAMPLE/assets/a.js?v=1#x', 'https://shop.example/assets/a.js?v=1'],
  ['https://shop.example:443/x/../%61ssets/a.js', 'https://shop.example/assets/a.js'],
  ['https://shop.example/assets/old/a.js', 'https://store.example/a%2Fb/a.js'],
  [
    'https://shop.example/assets/old//x.example/a.js',
    'https://store.example/a%2Fb//x.example/a.js',
  ],
  ['http://shop.example/assets/a.js', 'fetch-not-allowed'],
  ['https://shop.example:8443/assets/a.js', 'fetch-not-allowed'],
  ['https://shop.example.other.example/assets/a.js', 'fetch-not-allowed'],
  ['https://shop.example/Assets/a.js', 'fetch-not-allowed'],
  ['https://shop.example/assets-private/a.js', 'fetch-not-allowed'],
  ['https://shop.example/assets\\..\\a.js', 'fetch-not-allowed'],
  ['https://store.example/a%2Fb/a.js', 'fetch-not-allowed'],
  ['https://shop.example/assets/..;/a.js', 'fetch-unsafe-url'],
  ['https://shop.example/assets/a%00.js', 'fetch-unsafe-url'],
])('%s leads to %s', (url, expected) => {
  const route = attempt(() => routes.targetOf(parseWebUrl(url)));
  expect(route.ok ? requestUrl(route.value.url) : route.error.code).toBe(expected);
});

test.each([
  { url: 'https://me:sesame@symbols.example/' },
  { url: 'https://symbols.example/?token=sesame' },
  {
    url: 'https://symbols.example/',
    headers: [{ name: 'Authorization', variable: 'Bearer sesame' }],
  },
])('the settings refuse a secret, and do not repeat it: %j', (server) => {
  const { issues } = v.safeParse(NETWORK_SETTINGS, { symbolServers: [server] });
  expect(issues).toHaveLength(1);
  expect(issues[0].message).not.toContain('sesame');
});
