import { expect, test } from 'vitest';
import { checkBudgets, describeBudget, parseBudget } from '../../../../app/inspect/size/budgets';

test.each([
  ['1200', 'raw', 1200],
  ['12B', 'raw', 12],
  ['raw:250kB', 'raw', 250_000],
  ['gzip:1.1kb', 'gzip', 1100],
  ['Brotli:1.5 MiB', 'brotli', 1_572_864],
  ['0', 'raw', 0],
])('the budget %s is read', (text, kind, bytes) => {
  expect(parseBudget(text)).toEqual({ kind, bytes });
});

test.each(['', 'gzip', 'gzip:', 'zstd:5kB', '-5', '1,5kB', '1.5', '5k', '5constructor', '10%'])(
  '"%s" is not a budget',
  (text) => expect(parseBudget(text)).toBeNull(),
);

const CHUNKS = [
  { name: 'a.js', raw: 30, gzip: 20, brotli: null },
  { name: 'b.js', raw: 70, gzip: 25, brotli: 22 },
];
const check = (total: string[], each: string[] = []) =>
  checkBudgets(CHUNKS, total.map(parseBudget), each.map(parseBudget));

test('a size equal to its budget passes, and one byte more fails', () => {
  expect(check(['100', 'gzip:44'], ['70', 'gzip:19']).map(describeBudget)).toEqual([
    'Within budget: the total is 100 bytes, 0 B under the limit of 100.',
    'Over budget: the total is 45 bytes with gzip, 1 B over the limit of 44.',
    'Within budget: the largest chunk, b.js, is 70 bytes, 0 B under the limit of 70.',
    'Over budget: b.js is 25 bytes with gzip, 6 B over the limit of 19.',
    'Over budget: a.js is 20 bytes with gzip, 1 B over the limit of 19.',
  ]);
});

test('a size that is not known fails its budget', () => {
  expect(check(['brotli:1MB'], ['brotli:1MB'])).toMatchObject([
    { chunk: null, bytes: null, passed: false },
    { chunk: 'a.js', bytes: null, passed: false },
  ]);
});
