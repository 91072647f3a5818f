import { onTestFinished, vi } from 'vitest';
import { FILE_TIME_STEP_MILLISECONDS } from '../../main/files/disk-files';
import { minify } from './maps';

export const FUNCTIONS = 20_000;

/** A bundle and a map of over a mebibyte each. `crash(n)` is in `total<n>`, on line n + 1. */
export function largeBuild() {
  const source = Array.from(
    { length: FUNCTIONS },
    (_, at) =>
      `export function total${at}(cart${at}) { return cart${at}.price${at}("é", 'a "secret" \\\\'); }`,
  ).join('\n');
  const { code, map, placeOf } = minify(source, 'cart.js', { format: 'esm', charset: 'utf8' });
  const crash = (at: number) => {
    const [line, column] = placeOf(`price${at}(`).split(':');
    const message = `TypeError: Cannot read properties of undefined (reading 'price${at}')`;
    return `${message}\n    at https://shop.example/app.js:${line}:${column}`;
  };
  return { code, map, crash };
}

/** For the current test, files that were just written count as old enough to be read by ranges. */
export function settleFiles() {
  const realNow = Date.now;
  const clock = vi
    .spyOn(Date, 'now')
    .mockImplementation(() => realNow() + 2 * FILE_TIME_STEP_MILLISECONDS);
  onTestFinished(() => clock.mockRestore());
}
