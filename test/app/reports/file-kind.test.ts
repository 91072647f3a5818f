import { expect, test } from 'vitest';
import { fileKind } from '../../../app/reports/frames/file-kind';

test.each([
  ['cart.ts?v=2', 'script'],
  ['Cart.vue', 'script'],
  ['index.html', 'other'],
  ['INDEX.HTM?page=2', 'other'],
  ['https://shop.test/index.html', 'script'],
  ['cart.py', 'foreign'],
])('the kind of %s is %s', (file, kind) => {
  expect(fileKind(file)).toBe(kind);
});
