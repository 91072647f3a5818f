import { expect, test } from 'vitest';
import { rankPaths } from '../../../renderer/navigation/rank-paths';

const PATHS = [
  'node_modules/ui/cart.ts',
  'src/cart/pricing.ts',
  'src/deep/down/in/here/cart.ts',
  'src/main.ts',
];

async function ranked(text: string, limit = 10) {
  const items = PATHS.map((path) => ({ path, isLibrary: path.startsWith('node_modules') }));
  const { best, total } = await rankPaths(text, items, limit);
  return { paths: best.map(({ item }) => item.path), total, marks: best[0]?.indexes };
}

test("a file's name counts before its folders, and own code before a library's", async () => {
  expect((await ranked('cart')).paths).toEqual([PATHS[2], PATHS[0], PATHS[1]]);
  expect(await ranked('cart', 1)).toEqual({ paths: [PATHS[2]], total: 3, marks: [22, 23, 24, 25] });
  expect((await ranked('cart\\pri')).paths).toEqual([PATHS[1]]);
  expect((await ranked('pricing cart')).paths).toEqual([PATHS[1]]);
  expect((await ranked('')).paths.at(-1)).toBe(PATHS[0]);
  expect((await ranked('zzz')).total).toBe(0);
});

test('the best of thousands of paths is found, unless more is typed meanwhile', async () => {
  const items = Array.from({ length: 4000 }, (_, at) => ({
    path: `src/f${at}.ts`,
    isLibrary: false,
  }));
  const [replaced, latest] = await Promise.all([
    rankPaths('f', items, 1),
    rankPaths('f399', items, 1),
  ]);
  expect(replaced).toBeNull();
  expect(latest.best).toMatchObject([{ item: { path: 'src/f399.ts' } }]);
  expect(latest.total).toBe(items.filter(({ path }) => /3.*9.*9/.test(path)).length);
});
