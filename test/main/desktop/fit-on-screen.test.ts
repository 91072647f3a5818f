import { expect, test } from 'vitest';
import { fitOnScreen } from '../../../main/desktop/fit-on-screen';

const box = (x: number, y: number, width: number, height: number) => ({ x, y, width, height });
const MAIN = box(0, 25, 1440, 875);
const LEFT = box(-1920, 0, 1920, 1080);

test.each([
  ['stays where it fits', box(-1500, 50, 1000, 700), box(-1500, 50, 1000, 700)],
  ['goes to the screen with most of it', box(-900, 50, 1000, 700), box(-1000, 50, 1000, 700)],
  ['comes back from a screen that is gone', box(3000, -900, 1000, 700), box(440, 25, 1000, 700)],
  ['shrinks to its screen', box(10, 0, 2500, 1400), MAIN],
])('a window %s', (_, window, expected) => {
  expect(fitOnScreen(window, MAIN, [LEFT, MAIN])).toEqual(expected);
});
