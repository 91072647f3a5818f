import { expect, test } from 'vitest';
import { compareReleases } from '../../../app/api/release';

test.each([
  ['2.9.0', '2.10.0'],
  ['v1.2', '1.3.0'],
  ['shop@2.4.0', 'shop-2.5.0'],
  ['2.4.0', '@team/shop@2.5.0'],
  ['shop@2.4.0 (blue)', 'shop@2.5.0'],
  ['2.0.0-rc.1', '2.0.0'],
  ['2.0.0-beta.10', '2.0.0-rc.1'],
  ['2.0.0-canary.9', '2.0.0-canary.10'],
  ['com.shop@1.2.0+9', 'com.shop@1.2.0+45'],
  ['2024-05-01', '20240502'],
  ['2024.12.31', '2025.01.01'],
  ['20240501093000', '2024-05-01T10-30-00'],
  ['2024-05-01-4be1c07', '2024-05-02-1a2b3c4'],
  ['release-20240501.2', 'release-20240501.10'],
  ['build-99', 'build-412'],
  ['r1', 'r2'],
  ['shop@412', 'shop@413'],
])('%s comes before %s', (earlier, later) => {
  expect([compareReleases(earlier, later), compareReleases(later, earlier)]).toEqual([-1, 1]);
});

test.each([
  ['blue', 'green'],
  ['4be1c07', '9ab3d12'],
  ['shop@4be1c07', 'shop@9ab3d12'],
  ['shop@1.0.0', 'admin@2.0.0'],
  ['2.4.0', '2024-05-01'],
  ['2.4.0', 'build-412'],
  ['2.4', '2.4.1'],
  ['2.4.0 (blue)', '2.4.0 (green)'],
  ['2.4.0-x64', '2.4.0'],
  ['2.0.0-canary-4be1c07', '2.0.0-canary-9ab3d12'],
  ['2024-05-01-4be1c07', '2024-05-01-9ab3d12'],
  ['es2015', 'es2020'],
])('%s and %s have no order', (a, b) => {
  expect([compareReleases(a, b), compareReleases(b, a)]).toEqual([null, null]);
});

test('a release is equal to itself, whatever its name', () => {
  expect(compareReleases('blue', 'blue')).toBe(0);
});
