import { afterEach, expect, test, vi } from 'vitest';
import { retryAfterSeconds } from '../../../main/network/retry-after';
import { crashedRelease } from '../../support/releases';
import { SAMPLE_BUNDLE } from '../../support/sample';
import { reply, site, stopSites } from '../../support/web';
import { allowing, EXPECTED_FRAME, onlineEngine } from './online-engine';

afterEach(() => {
  stopSites();
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ['120', 120],
  ['Tue, 03 Mar 2020 10:00:30 GMT', 30],
  ['Tuesday, 03-Mar-20 10:00:30 GMT', 30],
  ['Tue Mar  3 10:00:30 2020', 30],
  ['Tue, 03 Mar 2020 09:00:00 GMT', 0],
  ['-5', 0],
  ['2030.5', 0],
  ['soon', 0],
])("Retry-After: %s is %i s by the server's clock", (value, seconds) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  const headers = new Headers({ 'retry-after': value, date: 'Tue, 03 Mar 2020 10:00:00 GMT' });
  expect(retryAfterSeconds(headers)).toBe(seconds);
});

test("a date is read by this machine's clock if the server gives no time", () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2020, 2, 3, 10) });
  expect(retryAfterSeconds(new Headers({ 'retry-after': 'Tue, 03 Mar 2020 10:00:07 GMT' }))).toBe(
    7,
  );
});

test('a server that says to wait gets its next request no sooner', async () => {
  const shop = await site(crashedRelease('assets'));
  let opensAt: number;
  shop.pages['assets/shop.min.js'] = (request, response) => {
    opensAt ??= Date.now() + 1000;
    const status = Date.now() < opensAt ? 429 : 200;
    reply(status, { 'retry-after': '1' }, SAMPLE_BUNDLE)(request, response);
  };
  const { top } = await onlineEngine(allowing(shop.url));
  expect(await top(shop.crash)).toMatchObject(EXPECTED_FRAME);
  expect(shop.paths().filter((path) => path.endsWith('.js'))).toHaveLength(2);
});
